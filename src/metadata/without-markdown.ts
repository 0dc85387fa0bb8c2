/** Definitions and descriptions are in Markdown, and cite their sources by links. */
export const withoutMarkdown = (text: string): string =>
  text.replace(/\[([^[\]]*)\]\((?:[^()\s]|\([^()\s]*\))*\)/g, '$1').replace(/\*+(\w[^*]*)\*+/g, '$1');
