<?xml version="1.0" encoding="UTF-8"?>
<!-- The French and Spanish summaries are model-translated. -->
<component type="desktop-application">
  <id>app.reptile.Reptile</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Reptile</name>
  <summary>Find the group behind an aggregate that looks wrong</summary>
  <summary xml:lang="es">Encuentre el grupo que explica un agregado que parece erróneo</summary>
  <summary xml:lang="fr">Trouvez le groupe à l’origine d’un agrégat qui semble faux</summary>
  <description>
    <p>
      Open a CSV file or a workbook and point at a total, a mean or a spread that looks wrong. Reptile says
      where to drill down and which group holds the error, by comparing each group with what similar groups,
      earlier periods and your auxiliary data lead it to expect.
    </p>
    <p>The evidence comes as sentences and charts, and can be exported as a PDF or HTML report.</p>
  </description>
  <launchable type="desktop-id">reptile.desktop</launchable>
  <provides>
    <binary>reptile</binary>
    <binary>reptile-cli</binary>
    <mediatype>application/x-reptile-analysis</mediatype>
    <mediatype>text/csv</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
