// A browser puts page content into the names of nodes. This file decides what is left of a name to be shown.

/** Other nodes are named by their contents, and are grouped by type. */
export const isNamedByClass = (type: string | undefined): boolean => type === 'object' || type === 'native';

const ELEMENT = /^(Detached )?<(\p{L}[\p{L}\p{N}_:.-]*)?/u;
/** What follows " / " is a URL or an id, except for the one kind that follows these, as in "system / Context". */
const INTERNAL_KIND = /^(?:system|Node) \/ (?:[\w<>(), *]|::)+?(?= \/ |$)/;
/** From a word that holds a path, a query or a scheme. The "::" of C++ is no scheme. */
const FROM_LOCATION = /(?:^|\s)\S*?(?:[/?=]|(?<!:):(?!:)).*/s;
/** Where the name of a browser's own object starts to quote the page. C++ templates have no space before "<". */
const FROM_QUOTATION = /(?:["'`{]|\s[<#.]).*/s;

/** The class of an `object` or `native` node. As in DevTools, an element is its tag alone. */
export function classNameOf(type: string, name: string): string {
  const element = ELEMENT.exec(name);
  if (element !== null) return element[2] === undefined ? `(${type})` : `${element[0]}>`;
  const kind = INTERNAL_KIND.exec(name);
  if (kind !== null) return kind[0];
  const unquoted = type === 'native' ? name.replace(FROM_QUOTATION, '') : name;
  return unquoted.replace(FROM_LOCATION, '').trim() || `(${type})`;
}
