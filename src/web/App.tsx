import { type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { Route, Switch, useSearch } from "wouter";
import { AccountPage } from "./account/AccountPage.tsx";
import { JoinPage } from "./account/JoinPage.tsx";
import { SetupPage } from "./account/SetupPage.tsx";
import { SignInPage } from "./account/SignInPage.tsx";
import { useStored } from "./api/hooks.ts";
import { Session, SessionContext, useSession, type Team, type Viewer } from "./api/session.ts";
import { CalculatorPage } from "./calculator/CalculatorPage.tsx";
import { Header } from "./Header.tsx";
import { ComparePage } from "./scenario/ComparePage.tsx";
import { ScenarioPage } from "./scenario/ScenarioPage.tsx";
import { TeamPage } from "./team/TeamPage.tsx";
import { Loaded } from "./ui/Loaded.tsx";
import { NotFound } from "./ui/Page.tsx";

// The calculator opens without these.
const ActivityPage = lazy(async () => ({
  default: (await import("./changes/ActivityPage.tsx")).ActivityPage,
}));
const ImportPage = lazy(async () => ({ default: (await import("./import/ImportPage.tsx")).ImportPage }));
const LibraryPage = lazy(async () => ({ default: (await import("./library/LibraryPage.tsx")).LibraryPage }));
const LibrarySweepPage = lazy(async () => ({
  default: (await import("./sweep/LibrarySweepPage.tsx")).LibrarySweepPage,
}));
const MachinePage = lazy(async () => ({ default: (await import("./machine/MachinePage.tsx")).MachinePage }));
const MachinesPage = lazy(async () => ({
  default: (await import("./machine/MachinesPage.tsx")).MachinesPage,
}));
const PlanPage = lazy(async () => ({ default: (await import("./machine/PlanPage.tsx")).PlanPage }));

export function App(): ReactNode {
  return (
    <Loaded query={useStored(Session, {})}>
      {(session) => (
        <SessionContext value={session}>
          <Header />
          <main id="main" tabIndex={-1}>
            <Suspense fallback={<p className="empty">Loading…</p>}>
              <Routes />
            </Suspense>
          </main>
        </SessionContext>
      )}
    </Loaded>
  );
}

/** The server lists these addresses too, in workbench.ts. */
function Routes(): ReactNode {
  const { viewer, server } = useSession();
  const search = useSearch();

  // Signing in where one stands leads back to the same address.
  const signedIn = (page: (viewer: Viewer) => ReactNode): ReactNode =>
    viewer ? page(viewer) : <SignInPage destination={location.pathname + location.search} />;
  const inTeam = (id: string, TeamView: ComponentType<{ team: Team }>): ReactNode =>
    signedIn(({ teams }) => {
      const team = teams.find((candidate) => candidate.id === id);
      return team ? <TeamView key={id} team={team} /> : <NotFound what="team" />;
    });

  return (
    <Switch>
      <Route path="/">
        {server.anonymousCalculations ? <CalculatorPage /> : signedIn(() => <CalculatorPage />)}
      </Route>
      <Route path="/sign-in">
        <SignInPage destination={search ? `/?${search}` : "/"} />
      </Route>
      <Route path="/setup" component={SetupPage} />
      <Route path="/join" component={JoinPage} />
      <Route path="/account">
        {signedIn((person) => (
          <AccountPage viewer={person} />
        ))}
      </Route>
      <Route path="/teams/:id">{({ id }) => inTeam(id, LibraryPage)}</Route>
      <Route path="/teams/:id/activity">{({ id }) => inTeam(id, ActivityPage)}</Route>
      <Route path="/teams/:id/sweep">{({ id }) => inTeam(id, LibrarySweepPage)}</Route>
      <Route path="/teams/:id/import">{({ id }) => inTeam(id, ImportPage)}</Route>
      <Route path="/teams/:id/settings">{({ id }) => inTeam(id, TeamPage)}</Route>
      <Route path="/scenarios/:id/:view?">
        {({ id, view }) => signedIn(() => <ScenarioPage key={id} id={id} view={view} />)}
      </Route>
      <Route path="/teams/:id/plan">{({ id }) => inTeam(id, PlanPage)}</Route>
      <Route path="/teams/:id/machines">{({ id }) => inTeam(id, MachinesPage)}</Route>
      <Route path="/machines/:id/:view?">
        {({ id, view }) => signedIn(() => <MachinePage key={id} id={id} view={view} />)}
      </Route>
      <Route path="/compare">
        {signedIn(() => (
          <ComparePage />
        ))}
      </Route>
      <Route>
        <NotFound what="page" />
      </Route>
    </Switch>
  );
}
