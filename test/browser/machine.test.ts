// From a file of items to an approved schedule, in order: each test starts where the one before ended.
import { readFileSync } from "node:fs";
import { afterEach, expect, it } from "vitest";
import { PARAMETER_NAMES } from "../../src/engine/input/index.ts";
import { newSqliteFile } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { machinesOf } from "../support/machines.ts";
import { serverProcess } from "../support/process.ts";
import { checkView, complaints, fill, follow, newBrowser, press, see } from "./browser.ts";

const server = await serverProcess({ DATABASE_URL: `file:${newSqliteFile()}` });
const teamId = server.printed("Team id");
const library = libraryOf(server.admin, teamId);
const machines = machinesOf(server.admin, teamId);
await library.importFile(readFileSync("examples/line.csv", "utf8").replace("Latch", "=Latch"));
await server.admin.create(teamId, { name: "Bought in" });

const page = await newBrowser(server.address);
await page.goto(server.printed("Set-up link"));
await fill(page, {
  "Your name": "Lead planner",
  Email: "lead@example.com",
  Password: "a long enough password",
});
await press(page, "Create account");
await page.getByLabel("Scenario name").waitFor();

afterEach(() => expect([...new Set(complaints.splice(0))]).toEqual([]));

const saved = async () =>
  machines.read((await library.read("machines { nodes { id } }")).machines.nodes[0].id);

it("plans a selection together, past an item that cannot be", async () => {
  await follow(page, "Library");
  await see(page, "Housing");
  await page.getByLabel("Select all that match").check();
  await press(page, "Plan together");
  await see(page, '"Bought in": Setup time is missing');
  await follow(page, "Plan without 1 scenario");
  await fill(page, { "Hours a day": "16" });
  const { explanation } = await server.admin.get(
    "query ($items: [ScheduleItemInput!]!) { schedule(items: $items, hoursPerDay: 16) { explanation } }",
    {
      items: (
        await library.read(
          `scenarios(orderBy: NATURAL_NAME_ASC) { nodes { name parameters { ${PARAMETER_NAMES.filter((name) => name !== "demandProfile").join(" ")} } } }`,
        )
      ).scenarios.nodes.filter(({ name }) => name !== "Bought in"),
    },
  );
  await see(page, explanation);
  await see(page, "Stock of Housing");
  await checkView(page, "plan-together");
});

it("saves the schedule that it showed, and gives its runs as a file", async () => {
  const shown = await page.getByText(/^Repeat \d+ runs/).innerText();
  await fill(page, { "The machine's name": "Press 1" });
  await press(page, "Save as a machine");
  await press(page, "Approve version 1");
  await press(page, "Confirm");
  await see(page, "Version 1 was approved by Lead planner");
  const { schedule, hoursPerDay } = await saved();
  expect([schedule.explanation, hoursPerDay]).toEqual([shown, 16]);

  const file = decodeURIComponent(
    await page.getByRole("link", { name: "Download the cycle" }).getAttribute("href"),
  );
  expect(file.trim().split("\r\n")).toHaveLength(schedule.runs.length + 1);
  expect(file).toContain(`\n"'=Latch",`);
});

it("shows a teammate's change to an item at once, and plans again", async () => {
  const { items } = await saved();
  await server.admin.update(items[1].scenarioId, 1, { parameters: { demandRate: 9000 } });
  await see(page, "Changed since this schedule was made");
  await checkView(page, "machine");
  await press(page, "Plan again");
  await see(page, "Version 2, at 16 hours a day");
});

it("does not save over a teammate unseen", async () => {
  await follow(page, "Edit");
  await press(page, "Remove Spacer");
  await machines.update((await saved()).id, 2, { message: "Meanwhile" });
  await see(page, "Version 3 was saved while you were editing");
  await checkView(page, "machine-edit");
  await press(page, "Keep my edits, to save over it");
  await press(page, "Plan and save");
  await see(page, "Version 4, at 16 hours a day");
  expect((await saved()).items.map(({ name }) => name)).not.toContain("Spacer");
});

it("has a history, a place in the activity, and a list", async () => {
  await follow(page, "History");
  await see(page, "Spacer, version 1");
  await checkView(page, "machine-history");
  await follow(page, "Its activity");
  await see(page, "Lead planner approved 1 machine");
  await follow(page, "Machines");
  await see(page, "has changes to approve");
  await checkView(page, "machines");
});

it("is named on its items' own pages", async () => {
  await follow(page, "Library");
  await follow(page, "Housing");
  await see(page, "It shares the machine Press 1");
});

it("takes an archived item off, and says why an item cannot be added", async () => {
  const { items } = await saved();
  await server.admin.change(`scenarioArchive(id: "${items[1].scenarioId}")`);
  await follow(page, "Press 1");
  await follow(page, "Edit its scenarios");
  await see(page, "Saving takes off what is archived: Cover.");
  await press(page, "Add Bought in");
  await press(page, "Plan and save");
  await see(page, '"Bought in": Setup time is missing');
  await press(page, "Remove Bought in");
  await press(page, "Plan and save");
  await see(page, "Version 5, at 16 hours a day");
  expect((await saved()).items).toHaveLength(items.length - 1);
});

it("opens on its next runs once there is stock, and the orders show them", async () => {
  const { id, version, archivedAt, items } = await saved();
  expect(archivedAt).toBeNull();
  const stock = ["Item,On hand", ...items.map(({ name }) => `${name},400`)].join("\n");
  await library.importFiles({ "stock.csv": stock }, { stockDate: "2027-01-04" });
  await machines.change(`machineApprove(id: "${id}", version: ${version})`);
  await page.goto(`${server.address}/machines/${id}`);
  await see(page, "The next runs, from the stock of 4 Jan 2027");
  await checkView(page, "next-runs");
  const link = await page.getByRole("link", { name: "Download the runs" }).getAttribute("href");
  expect(decodeURIComponent(link).split("\r\n")[1]).toMatch(/^".*"(,2027-\d\d-\d\d){3},\d+,/);
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);

  await page.goto(`${server.address}/teams/${teamId}/orders?plans=current`);
  await page
    .getByText(/Press 1 makes [\d,]+ on \d+ Jan 2027/)
    .first()
    .waitFor();
  await checkView(page, "orders-on-a-machine");
});

it("warns that the stock is old before the machine is saved, too", async () => {
  const { items } = await saved();
  for (const { scenarioId } of items)
    await server.admin.change(
      `scenarioStockUpdate(id: "${scenarioId}", stock: { date: "2020-01-06", onHand: 400 })`,
    );
  await page.goto(
    `${server.address}/teams/${teamId}/plan?items=${items.map(({ scenarioId }) => scenarioId)}`,
  );
  await see(page, "The next runs, from the stock of 6 Jan 2020");
  await see(page, "Bring in a new count");
});
