/** The role that migrations grant to. The app signs in as this role or as a member of it. */
export const APP_ROLE = "surgeplan_app";
