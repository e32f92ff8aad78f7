import { Client, ITEM, PASSWORD } from "./client.ts";
import { libraryOf } from "./library.ts";
import { machinesOf, SCHEDULE } from "./machines.ts";

/** Reads everything that is stored, and nothing that is worked out on reading. */
const query = `{ viewer { id name email teams {
  id name viewerRole currency
  members { id name email role }
  tokens { id name role expiresAt createdAt createdBy { id name } }
  invitations { id label role expiresAt }
  summary { policy scenarioCount }
  current: scenarios(first: 10, orderBy: NAME_ASC) { nodes { ...scenario } }
  archived: scenarios(first: 10, filter: { archived: true }) { nodes { ...scenario } }
  machines(first: 2) { nodes { ...machine } }
  archivedMachines: machines(first: 2, archived: true) { nodes { ...machine } }
  activity(first: 30) { nodes { id action message createdAt undoesId wasUndone roleToUndo author { id name }
    effect { changedCount annualCostBefore annualCostAfter expectedAnnualCostAfter meanFillRateAfter stockValueAfter
      policyChanges { before after scenarioCount scenarios { id name } } }
    entries(first: 3) { nodes { step version approvedBefore approvedAfter scenario { id } machine { id } } } } }
  latest: scenarios { nodes { id } }
  dearest: scenarios(orderBy: TOTAL_COST_DESC) { nodes { id } } } } }
fragment machine on Machine {
  id name version createdAt updatedAt archivedAt approvedAt approvedBy { id } approvedRevision { id } isOutdated
  revisions(first: 5) { nodes { id name hoursPerDay maxRunsPerItem annualCost message createdAt author { id }
    items { scenarioId name version hasChanged } schedule { ${SCHEDULE} load idleShare daysPerPeriod } } } }
fragment scenario on Scenario {
  id name tags version createdAt updatedAt archivedAt approvedAt approvedBy { id name }
  approvedRevision { id } forkedFrom { id } supplier patterns sales { start step values }
  stock { date onHand owed receipts { date quantity reference isMarked } }
  revisions(first: 10) { nodes {
    id version name description tags whatIf message engineVersion createdAt author { id name } changes { field before after }
    parameters { demandRate productionRate setupCost holdingCost backorderCost lostSaleCost beta rho backorderModel
      daysPerPeriod leadTimeDays minLotSize maxLotSize lotMultiple currentLotSize demandDeviation
      leadTimeDeviationDays serviceLevel setupHours daysPerYear unitCost demandProfile { start step values } }
    decision { policy totalCost cycleTime cycleDays fillRate lotSize maxInventory maxBackorders lostSalesRate
      annualCost annualSaving safety { basis safetyStock serviceLevel fillRate expectedCost }
      reorderPoint explanation costs { setup holding backorder lostSales } alternatives { policy totalCost }
      thresholds { betaStar betaDoubleStar criticalBeta policyBelow } } } } }`.replace(/\s+/g, " ");

/** A team that has worked on its library as a whole, and has machines. */
async function seedWorkshop(admin: Client) {
  const teamId = await admin.newTeam("Workshop");
  const [library, machines] = [libraryOf(admin, teamId), machinesOf(admin, teamId)];
  await library.importFile("Part,Zq,Setup cost,Holding cost\nWasher,100,20,1\n", {
    columns: [{ header: "Zq", field: "demandRate", unit: "month" }],
    remember: true,
  });
  const scenarioIds = await machines.scenarios();
  const doubts = {
    currentLotSize: 900,
    leadTimeDays: 9,
    demandDeviation: 200,
    leadTimeDeviationDays: 2,
    serviceLevel: 0.9,
  };
  await library.edit({ ids: scenarioIds }, { parameters: doubts, message: "Doubts" });
  await library.act("Approve", { filter: {} });
  await library.edit({ filter: {} }, { scale: [{ field: "demandRate", factor: 0.01 }] });
  await library.undo(await library.latest());
  await admin.change(`scenarioFork(id: "${scenarioIds[0]}", name: "A trial", whatIf: true)`);

  const { machine } = await machines.create({ scenarioIds, hoursPerDay: 7.5, message: "First" });
  await machines.change(`machineApprove(id: "${machine.id}", version: 1)`);
  await machines.update(machine.id, 1, { name: "Press ✓" });
  const retired = await machines.create({ name: "Retired", scenarioIds: scenarioIds.slice(1) });
  await machines.change(`machineArchive(id: "${retired.machine.id}")`);
  await admin.update(scenarioIds[0], 4, { parameters: { setupHours: 0 } });
}

/** A team with sales, stock and open orders. */
async function seedStore(admin: Client) {
  const teamId = await admin.newTeam("Store");
  const library = libraryOf(admin, teamId);
  const months = Array.from(
    { length: 24 },
    (_, at) => `${2024 + Math.floor(at / 12)}-${String(1 + (at % 12)).padStart(2, "0")}`,
  );
  const files = {
    "items.csv":
      "Item,Supplier,Unit price,Setup cost,Holding cost,Lead time (days),Service level\nFan,Acmé,8,50,2,14,95%",
    "sales.csv": `Item,${months}\nFan,${months.map((_, at) => 100 + 60 * (at % 12 > 5 ? 1 : 0) + (at % 5))}`,
    "stock.csv": "Item,On hand,Reserved\nFan,40,5",
    "purchases.csv": "PO,Item,Quantity,Due date\nP1,Fan,30,2026-02-01",
  };
  await library.importFiles(files, { stockDate: "2026-01-05" });
  await library.act("Approve", { filter: {} });
  const [{ id, stock }] = (await library.read("scenarios { nodes { id stock { basis } } }")).scenarios.nodes;
  await admin.get(`mutation { teamSetCurrency(id: "${teamId}", currency: "EUR") { team { id } }
    ordersMark(teamId: "${teamId}", lines: [{ scenarioId: "${id}", basis: "${stock.basis}", quantity: 250 }]) { basis } }`);
}

/** Gives a new server one of each kind of record. Returns its secrets, and what reading it all back gives. */
export async function seedEveryRecord({ address, firstStart }) {
  const { teamId, adminToken, setupSecret } = firstStart;
  const admin = new Client(address, adminToken);
  await admin.newTeam("An empty team");
  const member = await admin.newMember(teamId, "OWNER");
  const leaver = await admin.newMember(teamId, "EDITOR", "A former editor");
  const token = await admin.newToken(teamId, "VIEWER", new Date(Date.now() + 86_400_000));
  const revoked = await admin.newToken(teamId, "EDITOR");
  const invitation = await admin.invite(teamId, "VIEWER");

  const { id } = await leaver.create(teamId, {
    name: "Écrou 'M8'",
    description: "Two\nlines ✓",
    tags: ["Steel", "004410"],
    message: "First",
  });
  await revoked.update(id, 1, {
    parameters: { rho: 1.5, leadTimeDays: 30, minLotSize: 100, maxLotSize: 900, lotMultiple: 12 },
  });
  await member.change(`scenarioApprove(id: "${id}", version: 2)`);
  await member.change(
    `scenarioFork(id: "${id}", name: "A fork", parameters: { rho: 1, backorderModel: LINEAR })`,
  );
  await member.change(`scenarioRevert(id: "${id}", expectedVersion: 2, toVersion: 1)`);
  await admin.create(teamId, {
    name: "Classic",
    parameters: { demandRate: 25, setupCost: 8, holdingCost: 0.1 + 0.2, daysPerPeriod: 7 },
  });
  const lost = await admin.create(teamId, {
    name: "Not worth making",
    parameters: { ...ITEM, lostSaleCost: 0.01, backorderModel: "LIFO" },
  });
  await admin.change(`scenarioArchive(id: "${lost.id}")`);
  await admin.get(`mutation { tokenRevoke(id: "${revoked.id}") { secret }
    memberRemove(teamId: "${teamId}", memberId: "${leaver.id}") { team { id } } }`);
  await seedWorkshop(admin);
  await seedStore(admin);

  return {
    secrets: {
      adminToken,
      setupLink: setupSecret,
      teamToken: token.secret,
      invitation: invitation.secret,
      cookie: member.headers.cookie,
    },
    login: { email: member.email, password: PASSWORD },
    query,
    expected: await admin.get(query),
  };
}
