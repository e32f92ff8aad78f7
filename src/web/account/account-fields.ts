import type { FormField } from "../ui/Form.tsx";

export const EMAIL: FormField<"email"> = {
  name: "email",
  label: "Email",
  type: "email",
  autoComplete: "username",
};
export const NEW_PASSWORD = {
  type: "password",
  autoComplete: "new-password",
  hint: "At least 10 characters",
};

export const ACCOUNT_FIELDS: FormField<"name" | "email" | "password">[] = [
  { name: "name", label: "Your name", autoComplete: "name" },
  EMAIL,
  { name: "password", label: "Password", ...NEW_PASSWORD },
];
