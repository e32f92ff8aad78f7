import type { ReactNode } from "react";
import { useChange } from "../api/hooks.ts";
import { perform } from "../api/perform.ts";
import { useSession } from "../api/session.ts";
import type { Member, Role } from "../generated/graphql.ts";
import { Action } from "../ui/Action.tsx";
import { Options } from "../ui/Field.tsx";
import { ROLE_NAMES } from "../ui/format.ts";
import { Failure } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";

export function Members({ teamId, members }: { teamId: string; members: Member[] }): ReactNode {
  const { viewer } = useSession();
  const setRole = useChange((change: { memberId: string; role: Role }) =>
    perform("memberSetRole", { teamId, ...change }),
  );
  return (
    <Card title="Members">
      <p className="muted">
        A viewer reads. An editor also saves. An owner also approves plans and manages access.
      </p>
      <Table className="members" label="Members" headings={["Name", "Email", "Role", "Actions#"]}>
        {members.map(({ id, name, email, role }) => (
          <tr key={id}>
            <td>{name}</td>
            <td>{email}</td>
            <td>
              <select
                aria-label={`Role of ${name}`}
                value={role}
                onChange={(event) => setRole.mutate({ memberId: id, role: event.target.value as Role })}
              >
                <Options of={ROLE_NAMES} />
              </select>
            </td>
            <td className="number">
              {id === viewer?.id ? (
                "You"
              ) : (
                <Action
                  label={`Remove ${name}`}
                  ask={`Remove ${name} from the team?`}
                  run={() => perform("memberRemove", { teamId, memberId: id })}
                >
                  Remove
                </Action>
              )}
            </td>
          </tr>
        ))}
      </Table>
      <Failure error={setRole.error} />
    </Card>
  );
}
