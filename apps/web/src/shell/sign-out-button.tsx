import { LogOut } from "lucide-react";
import type { ReactNode } from "react";
import { signOutAction } from "~/app/sign-in/actions.ts";
import { Button } from "~/ui/button.tsx";

export function SignOutButton(): ReactNode {
  return (
    <form action={signOutAction}>
      <Button type="submit" variant="quiet">
        <LogOut /> Sign out
      </Button>
    </form>
  );
}
