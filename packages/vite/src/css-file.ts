/** Ends the id of each CSS module. The rest is the path of its source, so `url()` is resolved from there. */
export const CSS_SUFFIX = '.effcss.css';

export const CSS_ID: RegExp = /\.effcss\.css(\?|$)/;

/** The name of the script and of the CSS that hold a library's theme. */
export const LIBRARY_THEME = 'effcss-theme';
