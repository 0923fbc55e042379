import type { Metadata } from "next";
import type { ReactNode } from "react";
import { readQuery, type SystemPageProps } from "~/server/group-page.ts";
import { readProviderFault } from "~/server/provider-fault.ts";
import { Doorway } from "~/shell/doorway.tsx";
import { ButtonLink } from "~/ui/button.tsx";
import { Fault } from "~/ui/notice.tsx";

export const metadata: Metadata = { title: "Single sign-on did not work" };

export default async function ProviderFaultPage(props: Pick<SystemPageProps, "searchParams">): Promise<ReactNode> {
  return (
    <Doorway title="Single sign-on did not work">
      <Fault message={readProviderFault((await readQuery(props)).why)} />
      <ButtonLink href="/">Back to Surgeplan</ButtonLink>
    </Doorway>
  );
}
