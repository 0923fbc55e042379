export { listProviderLinks } from "./errands.ts";
export { checkProvider, removeProvider, setProvider } from "./provider.ts";
export * from "./round-trip.ts";
