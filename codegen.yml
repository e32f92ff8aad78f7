schema: schema.graphql
generates:
  src/graphql/generated/resolvers.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      useTypeImports: true
      enumsAsTypes: true
      strictScalars: true
      scalars: { DateTime: Date }
      contextType: ../context.ts#Context
      mapperTypeSuffix: Model
      mappers:
        Comparison: ../../scenarios/compare.ts#Comparison
        Revision: ../../scenarios/types.ts#Revision
        RevisionConnection: ../connection.ts#RevisionPage
        Scenario: ../../scenarios/types.ts#Scenario
        ScenarioConnection: ../connection.ts#ScenarioPage
        Sweep: ../../engine/types.ts#Sweep
        SweepSeries: ../../engine/types.ts#SweepSeries
        Team: ../../accounts/access.ts#Team
        Viewer: ../../accounts/access.ts#Caller
  src/web/generated/:
    preset: client
    documents: ["src/web/**/*.{ts,tsx}", "!src/web/generated/**"]
    presetConfig: { fragmentMasking: false }
    config:
      useTypeImports: true
      enumsAsTypes: true
      skipTypename: true
      documentMode: string
      avoidOptionals: { field: true }
      scalars: { DateTime: string }
