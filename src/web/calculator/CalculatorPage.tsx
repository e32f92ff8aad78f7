import { useEffect, useState, type ReactNode } from "react";
import { AnswerBar } from "../decision/AnswerBar.tsx";
import { LiveDecisionView } from "../decision/LiveDecisionView.tsx";
import { useLiveDecision } from "../decision/use-live-decision.ts";
import { draftOf, type Draft } from "../item/draft.ts";
import { ParameterFields } from "../item/ParameterFields.tsx";
import { Page } from "../ui/Page.tsx";
import { useKept } from "../ui/use-kept.ts";
import { useSettled } from "../ui/use-settled.ts";
import { SaveAsScenario } from "./SaveAsScenario.tsx";

/** From Stojkovska (2012), where Zhang's rule goes wrong. */
const EXAMPLE = draftOf({
  demandRate: 5000,
  productionRate: 9200,
  setupCost: 275,
  holdingCost: 2,
  backorderCost: 3.2,
  lostSaleCost: 0.5,
  beta: 0.5,
});

function draftInAddress(): Draft | null {
  const values = new URLSearchParams(location.search);
  return values.has("backorderModel") || values.has("demandRate")
    ? draftOf(Object.fromEntries(values))
    : null;
}

export function CalculatorPage(): ReactNode {
  const [kept, keep] = useKept<Draft>("calculator");
  const [draft, setDraft] = useState(() => draftInAddress() ?? kept ?? EXAMPLE);
  const live = useLiveDecision(draft);

  const settled = useSettled(draft);
  useEffect(() => {
    if (settled === EXAMPLE) return;
    history.replaceState(
      null,
      "",
      `?${new URLSearchParams(Object.entries(settled).filter(([, text]) => text !== "")).toString()}`,
    );
  }, [settled]);

  return (
    <Page title="Calculator" lead="How much to make, how often, and whether to let the item run short.">
      <AnswerBar {...live} />
      <div className="workspace">
        <div className="card stack">
          <ParameterFields
            draft={draft}
            problems={live.problems}
            onChange={(typed) => {
              setDraft(typed);
              keep(typed);
            }}
          />
          <SaveAsScenario draft={draft} />
        </div>
        <LiveDecisionView {...live} />
      </div>
    </Page>
  );
}
