"use client";

// Repeated here so that the navigation stays on screen.
export { default } from "../../error.tsx";
