import {
  GraphQLError,
  Kind,
  parse,
  type DocumentNode,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from "graphql";
import { LRUCache } from "lru-cache";
import { limitExceeded } from "../../common/errors.ts";
import { grouped } from "../../common/text.ts";

const MAX_LENGTH = 1_000_000;
const MAX_TOKENS = 50_000;
const MAX_DEPTH = 20;
const MAX_SELECTIONS = 2_000;
const MAX_FRAGMENTS = 100;
const MAX_REPEATS = 20;

const accepted = new LRUCache<string, true>({
  max: 1_000,
  maxSize: 4_000_000,
  sizeCalculation: (_, source) => source.length + 1,
});

/**
 * Refuses a document that is too large to validate quickly: validation compares every two fields that share
 * a name, and every two fragments. Syntax errors pass, and are reported by the parse that follows.
 */
export function checkDocument(source: string): void {
  if (source.length > MAX_LENGTH) {
    throw limitExceeded(
      `The query is past the limit of ${grouped(MAX_LENGTH)} characters. Pass files and long lists as variables.`,
    );
  }
  if (accepted.get(source)) return;
  const document = parseWithinLimits(source);
  if (!document) return;
  checkShape(document);
  accepted.set(source, true);
}

function parseWithinLimits(source: string): DocumentNode | null {
  try {
    return parse(source, { maxLexicalTokens: MAX_TOKENS, noLocation: true });
  } catch (error) {
    // The parser recurses, so deep enough nesting overflows the stack.
    if (!(error instanceof GraphQLError)) throw tooDeep();
    if (!error.message.includes(`${MAX_TOKENS} tokens`)) return null;
    throw limitExceeded(
      `The query is past the limit of ${grouped(MAX_TOKENS)} tokens. Pass long lists as variables.`,
    );
  }
}

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function checkShape(document: DocumentNode): void {
  const fragments = fragmentsOf(document);
  if (fragments.size > MAX_FRAGMENTS)
    throw limitExceeded(`The query is past the limit of ${MAX_FRAGMENTS} fragments.`);
  const reached = new Set<SelectionSetNode>();
  const enclosing = new Set<SelectionSetNode>();
  const repeats = new Map<string, number>();
  let selections = 0;

  function walk(selectionSet: SelectionSetNode | undefined, path: string, depth: number): void {
    // Unknown and circular fragments are left for validation to name.
    if (!selectionSet || enclosing.has(selectionSet)) return;
    if (depth > MAX_DEPTH) throw tooDeep();
    reached.add(selectionSet);
    enclosing.add(selectionSet);
    for (const selection of selectionSet.selections) {
      if (++selections > MAX_SELECTIONS) {
        throw limitExceeded(
          `The query is past the limit of ${grouped(MAX_SELECTIONS)} fields, with its fragments expanded. Split it.`,
        );
      }
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        walk(selection.selectionSet, countRepeat(path, key), depth + 1);
      } else {
        const fragment =
          selection.kind === Kind.FRAGMENT_SPREAD ? fragments.get(selection.name.value) : selection;
        walk(fragment?.selectionSet, path, depth);
      }
    }
    enclosing.delete(selectionSet);
  }

  function countRepeat(parentPath: string, key: string): string {
    const path = `${parentPath}.${key}`;
    const count = (repeats.get(path) ?? 0) + 1;
    if (count > MAX_REPEATS)
      throw limitExceeded(`The query repeats ${key} past the limit of ${MAX_REPEATS} times in one place.`);
    repeats.set(path, count);
    return path;
  }

  // Operations come first. What they leave unreached is validated too, so it counts as well.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    document.definitions.forEach((definition, index) => {
      if (definition.kind !== kind || !("selectionSet" in definition) || reached.has(definition.selectionSet))
        return;
      walk(definition.selectionSet, String(index), 1);
    });
  }
}

function tooDeep(): Error {
  return limitExceeded(`The query is past the depth limit of ${MAX_DEPTH} levels. Nest it less.`);
}
