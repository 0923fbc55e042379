export const SCREEN_COOKIE = "surgeplan-screen";

/** The longest that browsers keep a cookie. Opening the screen's link again renews it. */
export const SCREEN_COOKIE_SECONDS = 400 * 24 * 60 * 60;
