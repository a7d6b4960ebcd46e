/** Ends the id of each CSS module. The rest is the path of its source, so `url()` is resolved from there. */
export const CSS_SUFFIX = '.effcss.css';
