import {
  assertObjectType,
  getNamedType,
  getNullableType,
  GraphQLNonNull,
  GraphQLScalarType,
  isLeafType,
  isListType,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from "graphql";
import { compileQuery, isCompiledQuery, type CompiledQuery } from "graphql-jit";
import { buildSchema, schema } from "./schema.ts";

/**
 * The schema with each of a sweep's columns as one opaque value. As a list, a column would be copied number
 * by number, which takes as long as serialising it.
 */
function withWholeColumns(): GraphQLSchema {
  const twin = buildSchema();
  const column = new GraphQLNonNull(new GraphQLScalarType({ name: "Column" }));
  for (const field of Object.values(assertObjectType(twin.getType("SweepSeries")).getFields())) {
    if (isListType(getNullableType(field.type)) && isLeafType(getNamedType(field.type))) field.type = column;
  }
  return twin;
}

const columnSchema = withWholeColumns();
const compiled = new WeakMap<OperationDefinitionNode, CompiledQuery>();

/** A validated query as a JavaScript function, which makes large results several times cheaper. Null if it will not compile. */
export function compile(document: DocumentNode, definition: OperationDefinitionNode): CompiledQuery | null {
  const known = compiled.get(definition);
  if (known) return known;
  const query = compileQuery(
    introspects(document) ? schema : columnSchema,
    document,
    definition.name?.value,
    {
      // Our resolvers return only finite numbers and the enums' own names.
      disableLeafSerialization: true,
      disablingCapturingStackErrors: true,
      // The default mishandles @skip and @include on a fragment that is spread in two places.
      useExperimentalPathBasedSkipInclude: true,
    },
  );
  if (!isCompiledQuery(query)) return null;
  compiled.set(definition, query);
  return query;
}

function introspects(document: DocumentNode): boolean {
  let found = false;
  visit(document, {
    Field({ name }) {
      found ||= name.value === "__schema" || name.value === "__type";
    },
  });
  return found;
}
