format: 2
words:
  present: {ja: 提出されたページ数, en: pages sent}
  total: {ja: 総ページ数, en: pages in all}
  missing: {ja: 欠けているページ, en: missing pages}
  outside_ss7: {ja: SS7 以外の出力, en: output other than SS7's}
  ng: {ja: NG の判定, en: an NG}
  warning: {ja: 警告, en: a warning}
  over_1: {ja: 1 を超える検定比, en: a ratio over 1}
phrases:
  pages_missing:
    ja: "全 {total} ページのうち {present} ページしかありません。欠けているページ: {missing}。そこにある不適合は、この結果に現れません。"
    en: "Only {present} of the {total} pages are here. Missing: {missing}. A fault on those does not show in this review."
  pages_repeated:
    ja: "同じページが重複しています: {p.repeated}。"
    en: "These pages occur more than once: {p.repeated}."
  pages_mixed:
    ja: "計算日時または計算書ID が他と異なるページがあります: {p.mixed}。"
    en: "These pages have another time of calculation or another ID than the rest: {p.mixed}."
  send_the_rest: {ja: 計算書の全ページを提出してください。, en: Send the whole report.}
  print_once:
    ja: 1 回の計算から通して出力した計算書を提出してください。
    en: Send the report as printed in one go from one calculation.
  marked_line:
    ja: "{m.file} p.{m.page} の {m.line} 行目に、{m.sign:word}が出力されています:「{m.printed}」"
    en: "{m.file} prints {m.sign:word} on p.{m.page}, line {m.line}: '{m.printed}'."
  marked_figure:
    ja: "{m.file} p.{m.page} の図に、部材を特定できない{m.sign:word}があります:「{m.printed}」"
    en: "A diagram on p.{m.page} of {m.file} has {m.sign:word} that could not be put on a member: '{m.printed}'."
rules:
  report.pages:
    title: {ja: 計算書のページの欠落・重複・混在, en: "Missing, repeated and mixed pages"}
    about:
      ja: フッターのページ番号、計算日時、計算書ID を調べます。入力データ出力の番号は別に数えます。複数の PDF に分かれていてもかまいません。
      en: >-
        From the footers' page numbers, time of calculation and ID. The input listing has its own run of numbers.
        A report may be split over several PDFs.
    passed:
      ja: "全 {total} ページがそろい、同じ計算から出力されています。"
      en: "All {total} pages are here, and come from one calculation."
    not_applicable: {ja: SS7 の計算書 (PDF) が入力にありません。, en: No input is the PDF of an SS7 report.}
  program.mark:
    title: {ja: 読み取れない表に出力された NG・警告, en: Failures printed in tables that are not read}
    about:
      ja: >-
        他のプログラムの PDF と、対応していない SS7 の表から、NG、警告、1 を超える検定比を探します。
        凡例、説明文、たわみの第1の条件式の NG、* の付いた制限値は除きます。見つからなくても適合ではありません。
      en: >-
        Other programs' PDFs, and SS7 tables that have no reader, are searched for an NG, a warning or a ratio over 1.
        Legends, prose, a first-step deflection NG and starred limits do not count. Finding none is no pass.
    advice:
      ja: そのページを確認し、設計を見直すか、支障がない理由を示してください。
      en: Look at that page. Revise the design, or show why this does no harm.
    not_applicable:
      ja: 読み取れない表に、NG、警告、1 を超える検定比は見つかりませんでした。それらの表が適合という意味ではありません。
      en: No NG, warning or ratio over 1 was found in the tables that are not read. That does not pass them.
