import { resetAdminToken, resetPassword, resetSetupLink } from "../accounts/recovery.ts";
import { addressOf, readSettings, setupLink } from "../server/settings.ts";
import { withDatabase } from "./with-database.ts";

export async function password(email: string): Promise<void> {
  const newPassword = await withDatabase((db) => resetPassword(db, email));
  console.error(`${email} is signed out everywhere. Pass on this password, and ask them to change it:`);
  console.log(newPassword);
}

export async function adminToken(): Promise<void> {
  const token = await withDatabase(resetAdminToken);
  console.error(
    "The administrator's stored token is replaced by this one. BACKLOT_ADMIN_TOKEN, if set, still works.",
  );
  console.log(token);
}

export async function link(): Promise<void> {
  const secret = await withDatabase(resetSetupLink);
  console.error(
    "The address comes from BACKLOT_PUBLIC_URL, or else HOST and PORT. Change it if the server's differ.",
  );
  console.log(setupLink(addressOf(readSettings(process.env)), secret));
}
