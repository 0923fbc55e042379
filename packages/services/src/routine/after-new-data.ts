import type { Change } from "../access/transaction.ts";
import type { DataRef } from "../data/load-data.ts";

export async function afterNewData(_change: Change, _data: DataRef): Promise<void> {}
