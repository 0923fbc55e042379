export { default } from "./plans/page.tsx";
