import type { ReactNode } from "react";
import { dateInWords } from "../../engine/input/index.ts";
import { useStored } from "../api/hooks.ts";
import type { OpenedFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { canEdit } from "../record/record.ts";
import { DialogButton } from "../ui/Dialog.tsx";
import { Facts } from "../ui/Facts.tsx";
import { precise } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";
import { ProjectionChart } from "./ProjectionChart.tsx";
import { daysOfCover, OldStock, Status } from "./Status.tsx";
import { StockForm } from "./StockForm.tsx";

export const CountFields = graphql(`
  fragment Count on Stock {
    basis
    date
    isOld
    onHand
    owed
    receipts {
      date
      quantity
      reference
      isMarked
      assumption
    }
  }
`);

const ItemOrders = graphql(`
  query ItemOrders($id: ID!, $revision: RevisionChoice!) {
    scenario(id: $id) {
      stock {
        ...Count
      }
      orderPlan(revision: $revision) {
        status
        explanation
        reorderPoint
        runOutDay
        orders {
          releaseDate
          startDate
          quantity
        }
        stock {
          day
          netStock
        }
      }
    }
  }
`);

const SHOWN_ORDERS = 3;

export function StockCard({ scenario }: { scenario: OpenedFragment }): ReactNode {
  const { id, approvedRevision, hasChangesToApprove, parameters } = scenario;
  const { data, error } = useStored(ItemOrders, { id, revision: approvedRevision ? "APPROVED" : "CURRENT" });
  if (!data?.scenario) return <Failure error={error} />;
  const { stock, orderPlan: plan } = data.scenario;
  const whole = (quantity: number): string =>
    precise(parameters.lotMultiple ? quantity : Math.ceil(quantity - 1e-9));

  const editing = canEdit(scenario) && (
    <div className="row">
      {!stock && <span className="muted">Give its stock to see what to order, and when.</span>}
      <DialogButton label={stock ? "Change the stock" : "Enter the stock"} title="Stock and open orders">
        {(close) => <StockForm id={id} stock={stock} onClose={close} />}
      </DialogButton>
    </div>
  );
  if (!stock || !plan) return editing;

  return (
    <Card title="What to order">
      <p className="advice">
        <Status status={plan.status} /> {plan.explanation}
      </p>
      {approvedRevision && hasChangesToApprove && (
        <p className="muted">
          This goes by the approved plan, version {approvedRevision.version}, and not by the current one
          below.
        </p>
      )}
      {stock.isOld && <OldStock date={stock.date} />}
      <Facts
        of={{
          [`On hand on ${dateInWords(stock.date)}`]: precise(stock.onHand),
          "Owed to customers": stock.owed > 0 ? precise(stock.owed) : null,
          "On order": precise(stock.receipts.reduce((sum, { quantity }) => sum + quantity, 0)),
          "Reorder point that day":
            plan.reorderPoint === null ? null : precise(Math.ceil(plan.reorderPoint - 1e-9) + 0),
          "Days of cover": daysOfCover(plan.runOutDay),
        }}
      />
      <ProjectionChart
        date={stock.date}
        points={plan.stock}
        receipts={stock.receipts.map(({ date }) => date)}
        planned={plan.orders.map(({ startDate }) => startDate)}
      />
      {stock.receipts.length + plan.orders.length > 0 && (
        <Table label="Open and planned orders" headings={["Comes on", "Quantity#", "Order"]}>
          {stock.receipts.map(({ date, quantity, reference, isMarked, assumption }, at) => (
            <tr key={at}>
              <td className="unbroken">{dateInWords(date)}</td>
              <td className="number">{precise(quantity)}</td>
              <td>
                {isMarked ? "Marked as ordered" : "Open"}
                {reference && `, ${reference}`}. {assumption && <span className="invalid">{assumption}</span>}
              </td>
            </tr>
          ))}
          {plan.orders.slice(0, SHOWN_ORDERS).map(({ releaseDate, startDate, quantity }, at) => (
            <tr key={`planned ${at}`}>
              <td className="unbroken">{dateInWords(startDate)}</td>
              <td className="number">{whole(quantity)}</td>
              <td>Planned, to be placed on {dateInWords(releaseDate)}.</td>
            </tr>
          ))}
        </Table>
      )}
      {editing}
    </Card>
  );
}
