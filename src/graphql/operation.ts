import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from "graphql";

export interface Operation {
  /** Already validated. */
  document: DocumentNode;
  definition: OperationDefinitionNode;
  /** As the client sent them. */
  variables: Record<string, unknown>;
}

export type Fragments = Map<string, FragmentDefinitionNode>;

/** Selections of one key in the response. They have the same name and arguments, and run as one. */
export type MergedField = [FieldNode, ...FieldNode[]];

export function fragmentsOf(document: DocumentNode): Fragments {
  const fragments = document.definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

/** The fields that these nodes may select, skipped or not. The schema has no interfaces or unions, so every fragment applies. */
export function fieldsUnder(
  nodes: { selectionSet?: SelectionSetNode }[],
  fragments: Fragments,
): MergedField[] {
  const fields = new Map<string, MergedField>();
  function collect(node: { selectionSet?: SelectionSetNode } | undefined): void {
    for (const selection of node?.selectionSet?.selections ?? []) {
      if (selection.kind === Kind.FRAGMENT_SPREAD) collect(fragments.get(selection.name.value));
      else if (selection.kind === Kind.INLINE_FRAGMENT) collect(selection);
      else {
        const key = (selection.alias ?? selection.name).value;
        if (!fields.get(key)?.push(selection)) fields.set(key, [selection]);
      }
    }
  }
  nodes.forEach(collect);
  return [...fields.values()];
}
