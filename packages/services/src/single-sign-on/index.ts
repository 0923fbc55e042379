export { listProviderLinks } from "./errands.ts";
export { removeProvider, setProvider } from "./provider.ts";
export * from "./round-trip.ts";
