export { KIND_WITH_ADVICE } from "./advice-chain.ts";
export { BUNDLE_FORMAT, DOCUMENT_ROLES, KIND_WITH_DOCUMENTS, writeLine } from "./bundle.ts";
export { canonicalJson, sha256 } from "./canonical.ts";
export * from "./checkpoint.ts";
export { type HashedEvent, hashEvent, type LogEvent } from "./event.ts";
export { handOver, type KeyChain, keyChainSchema } from "./key-chain.ts";
export { MerkleTree } from "./merkle.ts";
export { fingerprint, isVerifierKey, keyPairFrom } from "./signed-note.ts";
export * from "./verify-bundle.ts";
