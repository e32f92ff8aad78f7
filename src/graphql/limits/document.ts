// Limits on a query's text, which keep it quick to parse and validate.
import {
  type DocumentNode,
  GraphQLError,
  Kind,
  type ParseOptions,
  type SelectionSetNode,
  type ValidationRule,
} from "graphql";
import { limitExceeded, type Refusal } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";
import { fragmentsOf } from "../operation.ts";

const MAX_DEPTH = 20;
const MAX_FRAGMENTS = 500;

export interface QueryLimits {
  length: number;
  tokens: number;
  selections: number;
}

export const QUERY_LIMITS: QueryLimits = { length: 1_000_000, tokens: 50_000, selections: 2_000 };

/** What can be parsed and validated in a few milliseconds. A query past these is passed to a worker, not refused. */
export const SMALL_QUERY_LIMITS: QueryLimits = { length: 8_192, tokens: 800, selections: 200 };

export function parseOptions({ length, tokens }: QueryLimits): ParseOptions {
  return { maxSourceLength: length, maxLexicalTokens: tokens };
}

/** graphql-js reports its own limits as ordinary errors, which only their messages tell apart. */
const LIBRARY_LIMITS: [RegExp, string][] = [
  [
    /^Syntax Error: Source contains more than/,
    `limit of ${grouped(QUERY_LIMITS.length)} characters. Pass files and long lists as variables.`,
  ],
  [
    /^Syntax Error: Document contains more/,
    `limit of ${grouped(QUERY_LIMITS.tokens)} tokens. Pass long lists as variables.`,
  ],
  [/^Maximum call stack size/, `depth limit of ${MAX_DEPTH} levels. Nest it less.`],
  [/^Validation aborted/, "limit on fields and fragments that overlap. Select each field in fewer places."],
];

/** The limit that stopped parsing or validation, if one did. */
export function limitBehind({ message }: GraphQLError): Refusal | undefined {
  const limit = LIBRARY_LIMITS.find(([pattern]) => pattern.test(message));
  return limit && pastThe(limit[1]);
}

/** A validation rule. It ends the visit of a document that is too large, so that no other rule works through it. */
export function documentSizeRule({ selections }: QueryLimits): ValidationRule {
  return (context) => ({
    Document(document) {
      try {
        checkShape(document, selections);
        return undefined;
      } catch (error) {
        context.reportError(new GraphQLError((error as Error).message, { originalError: error as Error }));
        return null;
      }
    },
  });
}

function checkShape(document: DocumentNode, maxSelections: number): void {
  const fragments = fragmentsOf(document);
  if (fragments.size > MAX_FRAGMENTS) throw pastThe(`limit of ${MAX_FRAGMENTS} fragments. Split it.`);
  const reached = new Set<SelectionSetNode>();
  const enclosing = new Set<SelectionSetNode>();
  let selections = 0;

  function walk(selectionSet: SelectionSetNode | undefined, depth: number): void {
    // Unknown and circular fragments are left for the other rules to name.
    if (!selectionSet || enclosing.has(selectionSet)) return;
    if (depth > MAX_DEPTH) throw pastThe(`depth limit of ${MAX_DEPTH} levels. Nest it less.`);
    reached.add(selectionSet);
    enclosing.add(selectionSet);
    for (const selection of selectionSet.selections) {
      if (++selections > maxSelections)
        throw pastThe(`limit of ${grouped(maxSelections)} fields, with its fragments expanded. Split it.`);
      const owner = selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
      walk(owner?.selectionSet, selection.kind === Kind.FIELD ? depth + 1 : depth);
    }
    enclosing.delete(selectionSet);
  }

  // Operations come first. What they leave unreached is validated too, so it counts as well.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    for (const definition of document.definitions) {
      if (definition.kind === kind && "selectionSet" in definition && !reached.has(definition.selectionSet))
        walk(definition.selectionSet, 1);
    }
  }
}

function pastThe(limit: string): Refusal {
  return limitExceeded(`The query is past the ${limit}`);
}
