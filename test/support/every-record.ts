import { Client, ITEM, PASSWORD } from "./client.ts";

/** Reads everything that is stored, and nothing that is worked out on reading. */
const query = `{ viewer { id name email teams {
  id name viewerRole
  members { id name email role }
  tokens { id name role expiresAt createdAt createdBy { id name } }
  invitations { id label role expiresAt }
  summary { policy scenarioCount }
  current: scenarios(first: 10, orderBy: NAME_ASC) { nodes { ...scenario } }
  archived: scenarios(first: 10, filter: { archived: true }) { nodes { ...scenario } }
  latest: scenarios { nodes { id } }
  dearest: scenarios(orderBy: TOTAL_COST_DESC) { nodes { id } } } } }
fragment scenario on Scenario {
  id name tags version createdAt updatedAt archivedAt approvedAt approvedBy { id name }
  approvedRevision { id } forkedFrom { id }
  revisions(first: 10) { nodes {
    id version name description tags message engineVersion createdAt author { id name } changes { field before after }
    parameters { demandRate productionRate setupCost holdingCost backorderCost lostSaleCost beta rho backorderModel
      daysPerPeriod leadTimeDays minLotSize maxLotSize lotMultiple }
    decision { policy totalCost cycleTime cycleDays fillRate lotSize maxInventory maxBackorders lostSalesRate
      reorderPoint explanation costs { setup holding backorder lostSales } alternatives { policy totalCost }
      thresholds { betaStar betaDoubleStar criticalBeta policyBelow } } } } }`.replace(/\s+/g, " ");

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
