<?xml version="1.0" encoding="UTF-8"?>
<!-- The French and Spanish comments are model-translated. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-reptile-analysis">
    <comment>Reptile analysis</comment>
    <comment xml:lang="es">Análisis de Reptile</comment>
    <comment xml:lang="fr">Analyse Reptile</comment>
    <sub-class-of type="application/json"/>
    <icon name="reptile"/>
    <glob pattern="*.reptile"/>
  </mime-type>
</mime-info>
