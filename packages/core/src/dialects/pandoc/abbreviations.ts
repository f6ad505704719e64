const PANDOC_ABBREVIATIONS =
  " aet aetat al Apr Aug bk Bros c Capt cf ch chap chs Co col Corp cp d Dec Dr e.g ed eds esp f fasc Feb ff fig fl fol" +
  " fols Fr Gen Gov Hon i.e ill Inc incl Jan Jr Jul Jun Ltd M.A M.D Mar Mr Mrs Ms n n.b nn No Nov Oct p Ph.D pp Pres" +
  " Prof pt q.v Rep Rev s.v s.vv saec sec Sen Sep Sept Sgt Sr St univ viz vol vs ";

/** Whether Pandoc makes a space at `offset` a no-break space. A line break there stays an ordinary one. */
export function endsInPandocAbbreviation(text: string, offset: number): boolean {
  const word =
    text[offset - 1] === "." && /[\p{L}\p{N}.]+$/u.exec(text.slice(Math.max(0, offset - 8), offset - 1))?.[0];
  return !!word && PANDOC_ABBREVIATIONS.includes(` ${word} `);
}
