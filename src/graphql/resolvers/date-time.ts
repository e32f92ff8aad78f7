import { GraphQLError, valueFromASTUntyped, type ValueNode } from "graphql";
import { z } from "zod";

const RFC_3339 = z.iso.datetime({ offset: true });

function parseValue(value: unknown): Date {
  const { data } = RFC_3339.safeParse(value);
  if (data !== undefined) return new Date(data);
  throw new GraphQLError('A DateTime needs a date, a time and a zone, such as "2026-03-01T09:30:00Z".');
}

export const dateTime = {
  parseValue,
  parseLiteral: (node: ValueNode): Date => parseValue(valueFromASTUntyped(node)),
  serialize: (instant: unknown): string => (instant as Date).toISOString(),
};

function parseDate(value: unknown): string {
  const { data } = z.iso.date().safeParse(value);
  if (data !== undefined) return data;
  throw new GraphQLError('A Date needs a year, a month and a day, such as "2027-01-31".');
}

export const date = {
  parseValue: parseDate,
  parseLiteral: (node: ValueNode): string => parseDate(valueFromASTUntyped(node)),
  serialize: String,
};
