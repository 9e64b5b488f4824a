import type { Column } from "../../shared/results.ts";
import {
  columnKinds,
  formatCell,
  formatNumber,
  formatRange,
  headingOf,
  isInterval,
  noteOf,
  type ReportCell,
  type ReportTable,
} from "../table.ts";
import { TABLE_FORMATS } from "../text/formats.ts";
import { type Markup, markup } from "./markup.ts";

/** Wraps or replaces the content of a cell. */
export type Decorate = (content: Markup, row: number, column: number) => Markup;

const DENSE_COLUMNS = 12;
const NARROW_COLUMNS = 4;

// The dagger must not wrap onto a line of its own.
const heading = (column: Column): string => headingOf(column).replace(/ (?=†$)/, "\u00a0");

function cellContent(cell: ReportCell | undefined, column: Column): Markup {
  const { digits } = column;
  if (isInterval(cell)) return markup`${formatNumber(cell.value, digits)} <small>${formatRange(cell, digits)}</small>`;
  const text = formatCell(cell, column);
  const long = typeof cell === "number" && Math.abs(cell) >= 1000;
  return markup`${long ? text.replace(/^-?\d+/, (whole) => Number(whole).toLocaleString("en-US")) : text}`;
}

// Data URLs keep the links working when index.html travels alone.
function downloads(table: ReportTable): Markup {
  const links = TABLE_FORMATS.map(({ name, extension, mediaType, write }) => {
    const url = `data:${mediaType};charset=utf-8;base64,${Buffer.from(write(table)).toString("base64")}`;
    return markup`<a download="${table.id}.${extension}" href="${url}" aria-label="${name} of ${table.title}">${name}</a>`;
  });
  return markup`<span class="downloads">${links}</span>`;
}

export function htmlTable(table: ReportTable, decorate: Decorate = (content) => content): Markup {
  const { id, title, columns, rows } = table;
  const classes = columnKinds(table).map((kind, index) => (columns[index]!.published ? `${kind} published` : kind));
  const head = columns.map(
    (column, index) => markup`<th scope="col" class="${classes[index]}">${heading(column)}</th>`,
  );
  const body = rows.map((row, rowIndex) => {
    const cells = columns.map((column, index) => {
      const content = decorate(cellContent(row[index], column), rowIndex, index);
      return index === 0
        ? markup`<th scope="row" class="${classes[index]}">${content}</th>`
        : markup`<td class="${classes[index]}">${content}</td>`;
    });
    return markup`<tr>${cells}</tr>`;
  });
  const note = noteOf(table);
  const narrow = columns.length <= NARROW_COLUMNS && !classes.some((name) => name.startsWith("prose"));
  return markup`<div class="card${narrow && " narrow"}" id="table-${id}">
    <div class="card-head"><h3 id="title-${id}">${title}</h3>${downloads(table)}</div>
    <div class="scroll" role="group" tabindex="0" aria-labelledby="title-${id}">
      <table aria-labelledby="title-${id}"${columns.length > DENSE_COLUMNS && markup` class="dense"`}><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>
    </div>
    ${note && markup`<p class="note">${note}</p>`}
  </div>`;
}
