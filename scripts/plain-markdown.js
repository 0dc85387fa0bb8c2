// Stands in for rjsf's Markdown renderer, which would add 25 kB to the first screen and to every page with a form.
// No form here turns Markdown on: help and labels are text.
export const Markdown = ({ children }) => children;
