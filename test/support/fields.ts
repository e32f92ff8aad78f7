import { getNamedType, isObjectType } from "graphql";
import { schema } from "../../src/graphql/schema.ts";

/** A selection of every field of a type, all the way down. */
export function everyField(typeName: string): string {
  return Object.values(schema.getType(typeName).getFields())
    .map(({ name, type }) =>
      isObjectType(getNamedType(type)) ? `${name} { ${everyField(getNamedType(type).name)} }` : name,
    )
    .join(" ");
}
