schema: schema.graphql
config:
  useTypeImports: true
  enumsAsTypes: true
generates:
  src/graphql/generated/resolvers.ts:
    plugins: [typescript, typescript-resolvers]
    config:
      strictScalars: true
      scalars: { Date: string, DateTime: Date }
      contextType: ../context.ts#Context
      mapperTypeSuffix: Model
      mappers:
        ChangeSet: ../../records/change-set.ts#ChangeSet
        ChangeSetConnection: ../connection.ts#ChangeSetPage
        ChangeSetEntry: ../../records/activity.ts#Entry
        ChangeSetEntryConnection: ../connection.ts#EntryPage
        Comparison: ../../scenarios/compare.ts#Comparison
        Decision: ../../engine/index.ts#Decision
        Effect: ../../records/effect.ts#Effect
        Machine: ../../machines/types.ts#Machine
        MachineConnection: ../connection.ts#MachinePage
        MachineItem: ../../machines/types.ts#Pin
        MachineRevision: ../../machines/types.ts#MachineRevision
        MachineRevisionConnection: ../connection.ts#RevisionPage
        OrderConnection: ../../scenarios/orders/list.ts#OrderPage
        OrderLine: ../../scenarios/orders/list.ts#OrderLine
        Stock: ../connection.ts#KeptStock
        StockDates: ../../scenarios/orders/list.ts#StockDates
        Revision: ../../scenarios/types.ts#Revision
        RevisionConnection: ../connection.ts#RevisionPage
        Scenario: ../../scenarios/types.ts#Scenario
        ScenarioConnection: ../connection.ts#ScenarioPage
        Sweep: ../../engine/index.ts#Sweep
        SweepSeries: ../../engine/index.ts#SweepSeries
        Team: ../../accounts/access.ts#Team
        Viewer: ../../accounts/access.ts#Caller
  src/web/generated/:
    preset: client
    documents: ["src/web/**/*.{ts,tsx}", "!src/web/generated/**"]
    presetConfig: { fragmentMasking: false }
    config:
      skipTypename: true
      documentMode: string
      avoidOptionals: { field: true }
      scalars: { Date: string, DateTime: string }
