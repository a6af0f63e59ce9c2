<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>reptile::AuxiliaryPanel</name>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are averaged.</source>
        <translation>
            <numerusform>%Ln repeated key: values are averaged.</numerusform>
            <numerusform>%Ln repeated keys: values are averaged.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are added up.</source>
        <translation>
            <numerusform>%Ln repeated key: values are added up.</numerusform>
            <numerusform>%Ln repeated keys: values are added up.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintController</name>
    <message numerus="yes">
        <source>Went down %n level(s).</source>
        <translation>
            <numerusform>Went down %n level.</numerusform>
            <numerusform>Went down %Ln levels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::DatabaseDialog</name>
    <message numerus="yes">
        <source>%Ln table(s) can be read.</source>
        <translation>
            <numerusform>%Ln table can be read.</numerusform>
            <numerusform>%Ln tables can be read.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::Document</name>
    <message numerus="yes">
        <source>%1 and %n more file(s)</source>
        <translation>
            <numerusform>%1 and %n more file</numerusform>
            <numerusform>%1 and %Ln more files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ExportController</name>
    <message numerus="yes">
        <source>Wrote %Ln record(s) to %1</source>
        <translation>
            <numerusform>Wrote %Ln record to %1</numerusform>
            <numerusform>Wrote %Ln records to %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) to %1</source>
        <translation>
            <numerusform>Wrote %n file to %1</numerusform>
            <numerusform>Wrote %Ln files to %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::FilterDialog</name>
    <message numerus="yes">
        <source>%Ln more: search to find them.</source>
        <translation>
            <numerusform>%Ln more: search to find it.</numerusform>
            <numerusform>%Ln more: search to find them.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::GroupTreeModel</name>
    <message numerus="yes">
        <source>%Ln more: search or sort to see them</source>
        <translation>
            <numerusform>%Ln more: search or sort to see it</numerusform>
            <numerusform>%Ln more: search or sort to see them</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::HeadlineController</name>
    <message numerus="yes">
        <source>It comes from %Ln row(s).</source>
        <translation>
            <numerusform>It comes from %Ln row.</numerusform>
            <numerusform>It comes from %Ln rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ImportPage</name>
    <message numerus="yes">
        <source>How to read %1 and %n more file(s)</source>
        <translation>
            <numerusform>How to read %1 and %n more file</numerusform>
            <numerusform>How to read %1 and %Ln more files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RecordsController</name>
    <message numerus="yes">
        <source>Copied %Ln record(s).</source>
        <translation>
            <numerusform>Copied %Ln record.</numerusform>
            <numerusform>Copied %Ln records.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RecordsView</name>
    <message numerus="yes">
        <source>%1: %Ln record(s)</source>
        <translation>
            <numerusform>%1: %Ln record</numerusform>
            <numerusform>%1: %Ln records</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ReviewController</name>
    <message numerus="yes">
        <source>What if %n group(s) were repaired?</source>
        <translation>
            <numerusform>What if %n group were repaired?</numerusform>
            <numerusform>What if %Ln groups were repaired?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::StatusController</name>
    <message numerus="yes">
        <source>%n import note(s)</source>
        <translation>
            <numerusform>%n import note</numerusform>
            <numerusform>%Ln import notes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n more note(s) on this data.</source>
        <translation>
            <numerusform>There is %n more note on this data.</numerusform>
            <numerusform>There are %Ln more notes on this data.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n note(s) on how this data was read.</source>
        <translation>
            <numerusform>There is %n note on how this data was read.</numerusform>
            <numerusform>There are %n notes on how this data was read.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::Tr</name>
    <message numerus="yes">
        <source>%n more not shown; --top 0 shows all.</source>
        <translation>
            <numerusform>%n more not shown; --top 0 shows all.</numerusform>
            <numerusform>%Ln more not shown; --top 0 shows all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) have bytes that are not UTF-8, which were read as windows-1252.</source>
        <translation>
            <numerusform>In “%1”, %n cell has bytes that are not UTF-8, which were read as windows-1252.</numerusform>
            <numerusform>In “%1”, %Ln cells have bytes that are not UTF-8, which were read as windows-1252.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n column(s), from “%1” to “%2”, are periods. To compare across time, unpivot them (--unpivot period=value).</source>
        <translation>
            <numerusform>%n column, from “%1” to “%2”, is a period. To compare across time, unpivot them (--unpivot period=value).</numerusform>
            <numerusform>%Ln columns, from “%1” to “%2”, are periods. To compare across time, unpivot them (--unpivot period=value).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved result and are blank. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>
            <numerusform>%n formula had no saved result and is blank. Open the workbook in a spreadsheet program and save it again.</numerusform>
            <numerusform>%Ln formulas had no saved result and are blank. Open the workbook in a spreadsheet program and save it again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the table were left out.</source>
        <translation>
            <numerusform>%n row above the table was left out.</numerusform>
            <numerusform>%Ln rows above the table were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of tags or units below the header were left out.</source>
        <translation>
            <numerusform>%n row of tags or units below the header was left out.</numerusform>
            <numerusform>%Ln rows of tags or units below the header were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) put a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. They were kept as they are.</source>
        <translation>
            <numerusform>%n row puts a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. It was kept as it is.</numerusform>
            <numerusform>%Ln rows put a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. They were kept as they are.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too few fields were left out.</source>
        <translation>
            <numerusform>%n row with too few fields was left out.</numerusform>
            <numerusform>%Ln rows with too few fields were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too few fields, so their last cells are blank. They can be left out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n row has too few fields, so its last cells are blank. It can be left out (--skip-ragged-rows).</numerusform>
            <numerusform>%Ln rows have too few fields, so their last cells are blank. They can be left out (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too many fields were left out.</source>
        <translation>
            <numerusform>%n row with too many fields was left out.</numerusform>
            <numerusform>%Ln rows with too many fields were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct these rows, or leave them out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n row has too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct this row, or leave it out (--skip-ragged-rows).</numerusform>
            <numerusform>%Ln rows have too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct these rows, or leave them out (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) below the table were left out as footnotes, such as %1. They can be kept (--keep-remarks).</source>
        <translation>
            <numerusform>%n row below the table was left out as a footnote: %1. It can be kept (--keep-remarks).</numerusform>
            <numerusform>%Ln rows below the table were left out as footnotes, such as %1. They can be kept (--keep-remarks).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an earlier row exactly. They were kept.</source>
        <translation>
            <numerusform>%n row repeats an earlier row exactly. It was kept.</numerusform>
            <numerusform>%Ln rows repeat an earlier row exactly. They were kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not numbers: %2. Their rows are kept, but add nothing to sums and means.</source>
        <translation>
            <numerusform>In “%1”, %n cell is not a number: %2. Its row is kept, but adds nothing to sums and means.</numerusform>
            <numerusform>In “%1”, %Ln cells are not numbers: %2. Their rows are kept, but add nothing to sums and means.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not dates: %2. Their rows are kept as groups of their own.</source>
        <translation>
            <numerusform>In “%1”, %n cell is not a date: %2. Its row is kept as a group of its own.</numerusform>
            <numerusform>In “%1”, %Ln cells are not dates: %2. Their rows are kept as groups of their own.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have a blank “%1”. They were kept, as the group “(blank)”.</source>
        <translation>
            <numerusform>%n row has a blank “%1”. It was kept, as the group “(blank)”.</numerusform>
            <numerusform>%Ln rows have a blank “%1”. They were kept, as the group “(blank)”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n comment(s) or repeats of the header in “%1” were left out.</source>
        <translation>
            <numerusform>%n comment or repeat of the header in “%1” was left out.</numerusform>
            <numerusform>%Ln comments or repeats of the header in “%1” were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are sums of other rows. They were kept, so their amounts count twice.</source>
        <translation>
            <numerusform>%n row is a sum of other rows. It was kept, so its amounts count twice.</numerusform>
            <numerusform>%Ln rows are sums of other rows. They were kept, so their amounts count twice.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are totals of other rows, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n row is a total of other rows, and was left out. It can be kept (--keep-totals).</numerusform>
            <numerusform>%Ln rows are totals of other rows, and were left out. They can be kept (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts, so one or the other may be wrong.</source>
        <translation>
            <numerusform>%n of the total rows differs from the sum of its parts, so one or the other may be wrong.</numerusform>
            <numerusform>%Ln of the total rows differ from the sum of their parts, so one or the other may be wrong.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n row(s) were joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. They can be kept apart (--keep-spellings).</source>
        <translation>
            <numerusform>In “%1”, %n row was joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. It can be kept apart (--keep-spellings).</numerusform>
            <numerusform>In “%1”, %Ln rows were joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. They can be kept apart (--keep-spellings).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After repairing %n groups</source>
        <translation>
            <numerusform>After repairing %n group</numerusform>
            <numerusform>After repairing %Ln groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The query to %1 timed out and was cancelled. Add a filter, or allow more than %n second(s) (timeout=SECONDS in the address).</source>
        <translation>
            <numerusform>The query to %1 timed out and was cancelled. Add a filter, or allow more than %n second (timeout=SECONDS in the address).</numerusform>
            <numerusform>The query to %1 timed out and was cancelled. Add a filter, or allow more than %Ln seconds (timeout=SECONDS in the address).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 groups compared stand(s) out by more than chance.</source>
        <translation>
            <numerusform>%n of the %1 groups compared stands out by more than chance.</numerusform>
            <numerusform>%Ln of the %1 groups compared stand out by more than chance.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) seem to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).</source>
        <translation>
            <numerusform>In “%1”, %n cell seems to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).</numerusform>
            <numerusform>In “%1”, %Ln cells seem to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with a name such as %1 are not sums of other rows, so they were kept as ordinary rows.</source>
        <translation>
            <numerusform>%n row with a name such as %1 is not a sum of other rows, so it was kept as an ordinary row.</numerusform>
            <numerusform>%n rows with a name such as %1 are not sums of other rows, so they were kept as ordinary rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cycle of %n period(s)</source>
        <translation>
            <numerusform>Cycle of %n period</numerusform>
            <numerusform>Cycle of %n periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) is/are dated %1, far from the others (%2).</source>
        <translation>
            <numerusform>%n row is dated %1, far from the others (%2).</numerusform>
            <numerusform>%n rows are dated %1, far from the others (%2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value %1 looks like a filler for a missing one. It is in %n row(s).</source>
        <translation>
            <numerusform>The value %1 looks like a filler for a missing one. It is in %n row.</numerusform>
            <numerusform>The value %1 looks like a filler for a missing one. It is in %n rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nearly all rows have %1, but %n of its rows break(s) that, most likely in “%2”.</source>
        <translation>
            <numerusform>Nearly all rows have %1, but %n of its rows breaks that, most likely in “%2”.</numerusform>
            <numerusform>Nearly all rows have %1, but %n of its rows break that, most likely in “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are headings, and became the “%2” of the rows below them. They can be kept as rows (--no-guess fill-down).</source>
        <translation>
            <numerusform>%n row, %1, is a heading, and became the “%2” of the rows below it. It can be kept as a row (--no-guess fill-down).</numerusform>
            <numerusform>%n rows such as %1 are headings, and became the “%2” of the rows below them. They can be kept as rows (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n blank cell(s) took the label above them. They can be left blank (--no-guess fill-down).</source>
        <translation>
            <numerusform>In “%1”, %n blank cell took the label above it. It can be left blank (--no-guess fill-down).</numerusform>
            <numerusform>In “%1”, %n blank cells took the label above them. They can be left blank (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A second table of %n row(s) was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).</source>
        <translation>
            <numerusform>A second table of %n row was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).</numerusform>
            <numerusform>A second table of %n rows was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) stand for groups of the others, and their rows were left out: %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>In “%1”, %n key stands for a group of the others, and its rows were left out: %2. They can be kept (--keep-totals).</numerusform>
            <numerusform>In “%1”, %n keys stand for groups of the others, and their rows were left out: %2. They can be kept (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) seem to stand for groups of the others, so sums count some amounts more than once: %2. They can be left out (--drop-aggregates).</source>
        <translation>
            <numerusform>In “%1”, %n key seems to stand for a group of the others, so sums count some amounts more than once: %2. It can be left out (--drop-aggregates).</numerusform>
            <numerusform>In “%1”, %n keys seem to stand for groups of the others, so sums count some amounts more than once: %2. They can be left out (--drop-aggregates).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” mixes years, quarters or months. %n row(s) such as %2 cover shorter periods that are there too, and were left out. They can be kept (--no-guess mixed-periods).</source>
        <translation>
            <numerusform>“%1” mixes years, quarters or months. %n row, %2, covers shorter periods that are there too, and was left out. It can be kept (--no-guess mixed-periods).</numerusform>
            <numerusform>“%1” mixes years, quarters or months. %n rows such as %2 cover shorter periods that are there too, and were left out. They can be kept (--no-guess mixed-periods).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are sums of the rows next to them. They were left out, and their names became %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n row, %1, is the sum of the rows next to it. It was left out, and its name became %2. It can be kept (--keep-totals).</numerusform>
            <numerusform>%n rows such as %1 are sums of the rows next to them. They were left out, and their names became %2. They can be kept (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) hold the sum, the mean or the like of the rows above them, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n row holds the sum, the mean or the like of the rows above it, and was left out. It can be kept (--keep-totals).</numerusform>
            <numerusform>%n rows hold the sum, the mean or the like of the rows above them, and were left out. They can be kept (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts in the last digit, as rounding would make them.</source>
        <translation>
            <numerusform>%n of the total rows differs from the sum of its parts in the last digit, as rounding would make it.</numerusform>
            <numerusform>%n of the total rows differ from the sum of their parts in the last digit, as rounding would make them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n files</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
</context>
</TS>
