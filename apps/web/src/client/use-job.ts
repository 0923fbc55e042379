import type { JobState } from "@surgeplan/services/jobs";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useRouter } from "next/navigation";
import { useApi } from "./api.tsx";

/** Follows a job as it runs, and shows the page afresh when it ends. */
export function useJob(initial: JobState): JobState {
  const router = useRouter();
  const { data } = useSubscription(
    useApi().jobs.watch.subscriptionOptions(
      { jobId: initial.id },
      { enabled: !initial.ended, onData: ({ ended }) => ended && router.refresh() },
    ),
  );
  return !initial.ended && data?.id === initial.id ? data : initial;
}
