<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead, or import it as numbers.</source>
        <translation>La columna «%1» no contiene números, así que no puede ser una medida. Cuente las filas o impórtela como números.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.</source>
        <translation>La columna «%1» no contiene números, así que no puede ser una medida. Elija entre %2.</translation>
    </message>
    <message>
        <source>The packed file “%1” is damaged or cut short. Download or pack it again.</source>
        <translation>El archivo comprimido «%1» está dañado o incompleto. Vuelva a descargarlo o a comprimirlo.</translation>
    </message>
    <message>
        <source>Typical value for the %1</source>
        <translation>Valor típico por %1</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryController</name>
    <message>
        <source>Matching the auxiliary data</source>
        <translation>Emparejando los datos auxiliares</translation>
    </message>
    <message>
        <source>You cancelled this.</source>
        <translation>Usted canceló esta operación.</translation>
    </message>
    <message>
        <source>Add auxiliary data</source>
        <translation>Añadir datos auxiliares</translation>
    </message>
    <message>
        <source>%1 is already added.</source>
        <translation>Ya se añadió %1.</translation>
    </message>
    <message>
        <source>Remove a table</source>
        <translation>Quitar una tabla</translation>
    </message>
    <message>
        <source>Add a table</source>
        <translation>Añadir una tabla</translation>
    </message>
    <message>
        <source>Change a join</source>
        <translation>Cambiar una unión</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryDialog</name>
    <message>
        <source>Join %1</source>
        <translation>Unir %1</translation>
    </message>
    <message>
        <source>Columns of the auxiliary table</source>
        <translation>Columnas de la tabla auxiliar</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Uso</translation>
    </message>
    <message>
        <source>Take their mean, as for prices</source>
        <translation>Promediarlas, como con los precios</translation>
    </message>
    <message>
        <source>Add them up, as for amounts</source>
        <translation>Sumarlas, como con los importes</translation>
    </message>
    <message>
        <source>Say which columns name the groups of your data, and which hold numbers that could explain them.</source>
        <translation>Indique qué columnas nombran los grupos de sus datos y cuáles contienen números que podrían explicarlos.</translation>
    </message>
    <message>
        <source>&amp;Rows with the same key:</source>
        <translation>&amp;Filas con la misma clave:</translation>
    </message>
    <message>
        <source>Groups without a match include: %1</source>
        <translation>Algunos grupos sin coincidencia: %1</translation>
    </message>
    <message>
        <source>Keys with more than one row: %L1</source>
        <translation>Claves con más de una fila: %L1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Use its numbers</source>
        <translation>Usar sus números</translation>
    </message>
    <message>
        <source>Match with %1</source>
        <translation>Emparejar con %1</translation>
    </message>
    <message>
        <source>Match at least one column with a level of your data.</source>
        <translation>Empareje al menos una columna con un nivel de sus datos.</translation>
    </message>
    <message>
        <source>Use the numbers of at least one column.</source>
        <translation>Use los números de al menos una columna.</translation>
    </message>
    <message>
        <source>Matching…</source>
        <translation>Emparejando…</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryPanel</name>
    <message>
        <source>Adds %1, by %2.</source>
        <translation>Añade %1, por %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are averaged.</source>
        <translation>
            <numerusform>%Ln clave repetida: los valores se promedian.</numerusform>
            <numerusform>%Ln claves repetidas: los valores se promedian.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are added up.</source>
        <translation>
            <numerusform>%Ln clave repetida: los valores se suman.</numerusform>
            <numerusform>%Ln claves repetidas: los valores se suman.</numerusform>
        </translation>
    </message>
    <message>
        <source>Lists neighbours. Use it in a feature with the formula neighbours().</source>
        <translation>Es una lista de vecinos. Úsela en un predictor con la fórmula neighbours().</translation>
    </message>
    <message>
        <source>%1 matched (%2 of %3 groups).</source>
        <translation>%1 de coincidencia (%2 de %3 grupos).</translation>
    </message>
    <message>
        <source>Drop a table that could explain the numbers, such as rainfall, prices or a budget.</source>
        <translation>Suelte aquí una tabla que pueda explicar las cifras, como lluvias, precios o un presupuesto.</translation>
    </message>
    <message>
        <source>Change how %1 is joined</source>
        <translation>Cambiar cómo se une %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
    <message>
        <source>Matching…</source>
        <translation>Emparejando…</translation>
    </message>
</context>
<context>
    <name>reptile::Breadcrumb</name>
    <message>
        <source>Path to the group in view</source>
        <translation>Ruta al grupo mostrado</translation>
    </message>
</context>
<context>
    <name>reptile::ChartController</name>
    <message>
        <source>Adding up the groups</source>
        <translation>Totalizando los grupos</translation>
    </message>
    <message>
        <source>Comparing the periods</source>
        <translation>Comparando los periodos</translation>
    </message>
    <message>
        <source>There are no groups here. Go up one step, or remove a filter.</source>
        <translation>Aquí no hay grupos. Suba un paso o quite un filtro.</translation>
    </message>
    <message>
        <source>Recommended. %1</source>
        <translation>Recomendado. %1</translation>
    </message>
    <message>
        <source>This group has no finer groups to compare.</source>
        <translation>Este grupo no tiene subgrupos que comparar.</translation>
    </message>
    <message>
        <source>No column divides the rows into groups. Choose some.</source>
        <translation>Ninguna columna divide las filas en grupos. Elija alguna.</translation>
    </message>
    <message>
        <source>A time line needs a second hierarchy, such as a date.</source>
        <translation>Para ver la evolución hace falta una segunda jerarquía, como una fecha.</translation>
    </message>
</context>
<context>
    <name>reptile::ColumnDialog</name>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Columnas calculadas</translation>
    </message>
    <message>
        <source>A new column</source>
        <translation>Una columna nueva</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Fórmula:</translation>
    </message>
    <message>
        <source>A number for each row, from the other numbers in that row. Your data is not changed.</source>
        <translation>Un número para cada fila, a partir de los demás números de esa fila. Sus datos no se modifican.</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>&amp;Columna:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>It cannot be removed while “%1” is computed from it.</source>
        <translation>No se puede quitar mientras «%1» se calcule a partir de ella.</translation>
    </message>
    <message>
        <source>Formulas can use + - * / ^, abs, log, sqrt and the names under Insert.</source>
        <translation>Las fórmulas pueden usar + - * / ^, abs, log, sqrt y los nombres de Insertar.</translation>
    </message>
    <message>
        <source>The formula works.</source>
        <translation>La fórmula funciona.</translation>
    </message>
</context>
<context>
    <name>reptile::ComparisonPanel</name>
    <message>
        <source>Show the scores</source>
        <translation>Mostrar las puntuaciones</translation>
    </message>
    <message>
        <source>%1 (did not converge)</source>
        <translation>%1 (no convergió)</translation>
    </message>
    <message>
        <source>The model with the lowest score (AIC) predicts best.</source>
        <translation>El modelo con la puntuación (AIC) más baja predice mejor.</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintBar</name>
    <message>
        <source>Complaint</source>
        <translation>Objeción</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintController</name>
    <message>
        <source>Clear the complaint</source>
        <translation>Quitar la objeción</translation>
    </message>
    <message>
        <source>Drill into %1</source>
        <translation>Desglosar %1</translation>
    </message>
    <message>
        <source>Drill down</source>
        <translation>Desglosar</translation>
    </message>
    <message>
        <source>Go up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Complain</source>
        <translation>Objetar</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Totalizando los grupos</translation>
    </message>
    <message>
        <source>Edit the complaint</source>
        <translation>Editar la objeción</translation>
    </message>
    <message>
        <source>Following the evidence</source>
        <translation>Siguiendo la evidencia</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Seguir</translation>
    </message>
    <message numerus="yes">
        <source>Went down %n level(s).</source>
        <translation>
            <numerusform>Se bajó %n nivel.</numerusform>
            <numerusform>Se bajaron %n niveles.</numerusform>
        </translation>
    </message>
    <message>
        <source>No deeper group stands out.</source>
        <translation>No destaca ningún grupo más detallado.</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintDialog</name>
    <message>
        <source>What is wrong?</source>
        <translation>¿Qué está mal?</translation>
    </message>
    <message>
        <source>It is too high</source>
        <translation>Es demasiado alto</translation>
    </message>
    <message>
        <source>It is too low</source>
        <translation>Es demasiado bajo</translation>
    </message>
    <message>
        <source>It should be another value</source>
        <translation>Debería ser otro valor</translation>
    </message>
    <message>
        <source>All hierarchies</source>
        <translation>Todas las jerarquías</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>&amp;Complaint:</source>
        <translation>&amp;Objeción:</translation>
    </message>
    <message>
        <source>&amp;Right value:</source>
        <translation>&amp;Valor correcto:</translation>
    </message>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Buscar en:</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>Se lee como %1.</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Escriba un número, como %1.</translation>
    </message>
</context>
<context>
    <name>reptile::Controller</name>
    <message>
        <source>You cancelled this.</source>
        <translation>Usted canceló esta operación.</translation>
    </message>
</context>
<context>
    <name>reptile::DataController</name>
    <message>
        <source>Listing the values</source>
        <translation>Listando los valores</translation>
    </message>
    <message>
        <source>Change the statistic</source>
        <translation>Cambiar el estadístico</translation>
    </message>
    <message>
        <source>Remove filters</source>
        <translation>Quitar filtros</translation>
    </message>
    <message>
        <source>Only rows with %1</source>
        <translation>Solo las filas con %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
</context>
<context>
    <name>reptile::DatabaseController</name>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>Listing the tables</source>
        <translation>Listando las tablas</translation>
    </message>
    <message>
        <source>Change the connection</source>
        <translation>Cambiar la conexión</translation>
    </message>
</context>
<context>
    <name>reptile::DatabaseDialog</name>
    <message>
        <source>&amp;List tables</source>
        <translation>&amp;Listar tablas</translation>
    </message>
    <message>
        <source>&amp;Encrypt, and verify the server&apos;s certificate (TLS)</source>
        <translation>Ci&amp;frar y verificar el certificado del servidor (TLS)</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>E&amp;xaminar…</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>Conectar a una base de datos</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Nunca se guarda</translation>
    </message>
    <message>
        <source>Those that this computer trusts</source>
        <translation>Las de confianza de este equipo</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> s</translation>
    </message>
    <message>
        <source>The rows stay on the server, which does the grouping. Reptile only reads.</source>
        <translation>Las filas se quedan en el servidor, que es el que las agrupa. Reptile solo lee.</translation>
    </message>
    <message>
        <source>&amp;Server:</source>
        <translation>&amp;Servidor:</translation>
    </message>
    <message>
        <source>&amp;Host:</source>
        <translation>&amp;Host:</translation>
    </message>
    <message>
        <source>P&amp;ort:</source>
        <translation>&amp;Puerto:</translation>
    </message>
    <message>
        <source>&amp;Database:</source>
        <translation>&amp;Base de datos:</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Usuario:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>C&amp;ontraseña:</translation>
    </message>
    <message>
        <source>&amp;Table:</source>
        <translation>&amp;Tabla:</translation>
    </message>
    <message>
        <source>&amp;Authorities:</source>
        <translation>Auto&amp;ridades:</translation>
    </message>
    <message>
        <source>T&amp;imeout:</source>
        <translation>Tiempo de &amp;espera:</translation>
    </message>
    <message>
        <source>&amp;Most groups in a drill:</source>
        <translation>&amp;Máximo de grupos:</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Choose the authorities to trust</source>
        <translation>Elegir las autoridades de confianza</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt *.cer)</source>
        <translation>Certificados (*.pem *.crt *.cer)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln table(s) can be read.</source>
        <translation>
            <numerusform>Se puede leer %Ln tabla.</numerusform>
            <numerusform>Se pueden leer %Ln tablas.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::DerivationController</name>
    <message>
        <source>Separate the merged groups</source>
        <translation>Separar los grupos unidos</translation>
    </message>
    <message>
        <source>Is “%2” the new name of “%1”?</source>
        <translation>¿Es «%2» el nuevo nombre de «%1»?</translation>
    </message>
    <message>
        <source>Treated as one group: %1</source>
        <translation>Tratados como un solo grupo: %1</translation>
    </message>
    <message>
        <source>Change a computed column</source>
        <translation>Cambiar una columna calculada</translation>
    </message>
    <message>
        <source>Merge two groups</source>
        <translation>Unir dos grupos</translation>
    </message>
</context>
<context>
    <name>reptile::Document</name>
    <message numerus="yes">
        <source>%1 and %n more file(s)</source>
        <translation>
            <numerusform>%1 y %n archivo más</numerusform>
            <numerusform>%1 y %n archivos más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ExportController</name>
    <message>
        <source>PDF report (%1)</source>
        <translation>Informe PDF (%1)</translation>
    </message>
    <message>
        <source>Web page (%1)</source>
        <translation>Página web (%1)</translation>
    </message>
    <message>
        <source>Findings for a spreadsheet (%1)</source>
        <translation>Hallazgos para una hoja de cálculo (%1)</translation>
    </message>
    <message>
        <source>Findings for a program (%1)</source>
        <translation>Hallazgos para un programa (%1)</translation>
    </message>
    <message>
        <source>Export the results of a scan</source>
        <translation>Exportar los resultados de un rastreo</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>Preparing the report</source>
        <translation>Preparando el informe</translation>
    </message>
    <message>
        <source>The report is in %1</source>
        <translation>El informe está en %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Exportar los registros</translation>
    </message>
    <message>
        <source>Records for a spreadsheet (%1)</source>
        <translation>Registros para una hoja de cálculo (%1)</translation>
    </message>
    <message>
        <source>Writing the records</source>
        <translation>Escribiendo los registros</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln record(s) to %1</source>
        <translation>
            <numerusform>Se escribió %Ln registro en %1</numerusform>
            <numerusform>Se escribieron %Ln registros en %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the fitted models</source>
        <translation>Exportar los modelos ajustados</translation>
    </message>
    <message>
        <source>Writing the models</source>
        <translation>Escribiendo los modelos</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) to %1</source>
        <translation>
            <numerusform>Se escribió %n archivo en %1</numerusform>
            <numerusform>Se escribieron %n archivos en %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Change the report</source>
        <translation>Cambiar el informe</translation>
    </message>
</context>
<context>
    <name>reptile::FeatureController</name>
    <message>
        <source>Comparing the models</source>
        <translation>Comparando los modelos</translation>
    </message>
    <message>
        <source>Checking the formula</source>
        <translation>Comprobando la fórmula</translation>
    </message>
    <message>
        <source>Change a feature</source>
        <translation>Cambiar un predictor</translation>
    </message>
    <message>
        <source>Change the model</source>
        <translation>Cambiar el modelo</translation>
    </message>
    <message>
        <source>Not used in this view. %1</source>
        <translation>No se usa en esta vista. %1</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Add a table or a feature to find out.</source>
        <translation>Añada una tabla o un predictor para averiguarlo.</translation>
    </message>
    <message>
        <source>This is worked out for the findings of a complaint.</source>
        <translation>Esto se calcula para los hallazgos de una objeción.</translation>
    </message>
    <message>
        <source>You cancelled this.</source>
        <translation>Usted canceló esta operación.</translation>
    </message>
    <message>
        <source>Add a feature</source>
        <translation>Añadir un predictor</translation>
    </message>
    <message>
        <source>Edit a feature</source>
        <translation>Editar un predictor</translation>
    </message>
    <message>
        <source>Remove a feature</source>
        <translation>Quitar un predictor</translation>
    </message>
</context>
<context>
    <name>reptile::FeatureDialog</name>
    <message>
        <source>New feature</source>
        <translation>Nuevo predictor</translation>
    </message>
    <message>
        <source>Edit feature</source>
        <translation>Editar predictor</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Predictor</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Fórmula:</translation>
    </message>
    <message>
        <source>A feature is a clue to what a group&apos;s value should be. Reptile learns how much it counts.</source>
        <translation>Un predictor es una pista sobre el valor que debería tener un grupo. Reptile aprende cuánto pesa.</translation>
    </message>
    <message>
        <source>&amp;Start from:</source>
        <translation>&amp;Partir de:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Choose a template, or type a formula below</source>
        <translation>Elija una plantilla o escriba una fórmula abajo</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insertar</translation>
    </message>
    <message>
        <source>value: the statistic that is being explained</source>
        <translation>value: el estadístico que se quiere explicar</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Funciones</translation>
    </message>
    <message>
        <source>lag(time level, 7): the value 7 periods earlier</source>
        <translation>lag(nivel de tiempo, 7): el valor de 7 periodos antes</translation>
    </message>
    <message>
        <source>window(time level, 7): the mean of the 7 periods before</source>
        <translation>window(nivel de tiempo, 7): la media de los 7 periodos anteriores</translation>
    </message>
    <message>
        <source>mean_by(levels): the mean of the other groups that share them</source>
        <translation>mean_by(niveles): la media de los demás grupos que los comparten</translation>
    </message>
    <message>
        <source>median_by(levels): their median</source>
        <translation>median_by(niveles): su mediana</translation>
    </message>
    <message>
        <source>sum_by(levels): their sum</source>
        <translation>sum_by(niveles): su suma</translation>
    </message>
    <message>
        <source>neighbours(level): the mean of the neighbours listed in a table</source>
        <translation>neighbours(nivel): la media de los vecinos indicados en una tabla</translation>
    </message>
    <message>
        <source>Formulas can use + - * / ^ and the names under Insert.</source>
        <translation>Las fórmulas pueden usar + - * / ^ y los nombres del menú Insertar.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
    <message>
        <source>The formula works. Give the feature a name.</source>
        <translation>La fórmula funciona. Dé un nombre al predictor.</translation>
    </message>
    <message>
        <source>The name “%1” is taken. Choose another.</source>
        <translation>El nombre «%1» ya está en uso. Elija otro.</translation>
    </message>
    <message>
        <source>The formula works.</source>
        <translation>La fórmula funciona.</translation>
    </message>
</context>
<context>
    <name>reptile::FeaturesPanel</name>
    <message>
        <source>Edit the feature</source>
        <translation>Editar el predictor</translation>
    </message>
    <message>
        <source>Remove the feature</source>
        <translation>Quitar el predictor</translation>
    </message>
    <message>
        <source>Ticked, the feature may count for more in some groups than in others (a random effect). Unticked, it counts the same everywhere (fixed only).</source>
        <translation>Si se marca, el predictor puede pesar más en unos grupos que en otros (efecto aleatorio). Si no, pesa lo mismo en todos (solo efecto fijo).</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Predictores</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usar</translation>
    </message>
    <message>
        <source>Varies</source>
        <translation>Varía</translation>
    </message>
    <message>
        <source>The clues from which Reptile works out what to expect.</source>
        <translation>Las pistas con las que Reptile calcula lo esperado.</translation>
    </message>
    <message>
        <source>%1 varies between groups</source>
        <translation>%1 varía entre grupos</translation>
    </message>
</context>
<context>
    <name>reptile::FilterDialog</name>
    <message>
        <source>Filter the rows</source>
        <translation>Filtrar las filas</translation>
    </message>
    <message>
        <source>Keep only the ticked values</source>
        <translation>Conservar solo los valores marcados</translation>
    </message>
    <message>
        <source>Leave out the ticked values</source>
        <translation>Excluir los valores marcados</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Remove all filters</source>
        <translation>Quitar todos los filtros</translation>
    </message>
    <message>
        <source>Rows that are filtered out count nowhere, not even as a comparison. To ask about one group, select it instead.</source>
        <translation>Las filas excluidas no cuentan para nada, ni siquiera como comparación. Para consultar un solo grupo, selecciónelo en vez de filtrar.</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>&amp;Columna:</translation>
    </message>
    <message>
        <source>&amp;Rule:</source>
        <translation>&amp;Regla:</translation>
    </message>
    <message>
        <source>&amp;Search:</source>
        <translation>&amp;Buscar:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more: search to find them.</source>
        <translation>
            <numerusform>%Ln más: use la búsqueda para encontrarlo.</numerusform>
            <numerusform>%Ln más: use la búsqueda para encontrarlos.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rows are used.</source>
        <translation>Se usan todas las filas.</translation>
    </message>
    <message>
        <source>Only rows with %1</source>
        <translation>Solo las filas con %1</translation>
    </message>
    <message>
        <source>Range:</source>
        <translation>Intervalo:</translation>
    </message>
</context>
<context>
    <name>reptile::FindingDelegate</name>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>Joint suspect</source>
        <translation>Sospechoso conjunto</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>reptile::FindingsController</name>
    <message>
        <source>Gathering the evidence</source>
        <translation>Reuniendo la evidencia</translation>
    </message>
    <message>
        <source>You are looking at a different group from the one you complained about.</source>
        <translation>Está viendo un grupo distinto del de su objeción.</translation>
    </message>
    <message>
        <source>Select a number that looks wrong, and say whether it is too high or too low. The likeliest causes are then listed here. If you do not know where to start, scan.</source>
        <translation>Seleccione una cifra que parezca errónea e indique si es demasiado alta o demasiado baja. Aquí aparecerán las causas más probables. Si no sabe por dónde empezar, haga un rastreo.</translation>
    </message>
    <message>
        <source>This group has no finer groups to compare.</source>
        <translation>Este grupo no tiene subgrupos que comparar.</translation>
    </message>
    <message>
        <source>Select a group in the tree or in a chart to see how it compares with what is expected.</source>
        <translation>Seleccione un grupo en el árbol o en un gráfico para compararlo con lo esperado.</translation>
    </message>
    <message>
        <source>There is nothing to compare this group with.</source>
        <translation>No hay nada con qué comparar este grupo.</translation>
    </message>
</context>
<context>
    <name>reptile::FindingsModel</name>
    <message>
        <source>Your note: %1</source>
        <translation>Su nota: %1</translation>
    </message>
</context>
<context>
    <name>reptile::GroupChart</name>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Intervalo del 95&#xa0;%</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>Arrow keys select a group, Enter complains about it, and plus and minus zoom.</source>
        <translation>Las flechas seleccionan un grupo, Intro plantea una objeción sobre él, y las teclas más y menos acercan y alejan.</translation>
    </message>
    <message>
        <source>Click if this looks wrong.</source>
        <translation>Haga clic si le parece erróneo.</translation>
    </message>
    <message>
        <source>Double-click if this looks wrong.</source>
        <translation>Haga doble clic si le parece erróneo.</translation>
    </message>
</context>
<context>
    <name>reptile::GroupTree</name>
    <message>
        <source>Search groups</source>
        <translation>Buscar grupos</translation>
    </message>
    <message>
        <source>Hierarchies and their groups</source>
        <translation>Jerarquías y sus grupos</translation>
    </message>
</context>
<context>
    <name>reptile::GroupTreeModel</name>
    <message>
        <source>Suspect</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parte</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more: search or sort to see them</source>
        <translation>
            <numerusform>%Ln más: busque u ordene para verlo</numerusform>
            <numerusform>%Ln más: busque u ordene para verlos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <extracomment>A hierarchy, and the group to which its numbers are narrowed: &quot;region in 1986&quot;.</extracomment>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Filas: %1</translation>
    </message>
    <message>
        <source>Click to select all of its groups.</source>
        <translation>Haga clic para seleccionar todos sus grupos.</translation>
    </message>
</context>
<context>
    <name>reptile::HeadlineController</name>
    <message>
        <source>Reptile expects about %1.</source>
        <translation>Reptile espera alrededor de %1.</translation>
    </message>
    <message>
        <source>That is lower than Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>Es menos de lo que Reptile espera: alrededor de %1, muy probablemente entre %2 y %3.</translation>
    </message>
    <message>
        <source>That is higher than Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>Es más de lo que Reptile espera: alrededor de %1, muy probablemente entre %2 y %3.</translation>
    </message>
    <message>
        <source>That is within what Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>Está dentro de lo que Reptile espera: alrededor de %1, muy probablemente entre %2 y %3.</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Totalizando los grupos</translation>
    </message>
    <message>
        <source>%1 in all data: %2</source>
        <translation>%1 en todos los datos: %2</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%1 en %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>It comes from %Ln row(s).</source>
        <translation>
            <numerusform>Procede de %Ln fila.</numerusform>
            <numerusform>Procede de %Ln filas.</numerusform>
        </translation>
    </message>
    <message>
        <source>To ask about a part of it, click a bar, a cell of the heatmap or a row of the tree.</source>
        <translation>Para consultar una parte, haga clic en una barra, una celda del mapa de calor o una fila del árbol.</translation>
    </message>
    <message>
        <source>Does it look wrong?</source>
        <translation>¿Le parece un error?</translation>
    </message>
    <message>
        <source>You cancelled the search for its cause.</source>
        <translation>Usted canceló la búsqueda de la causa.</translation>
    </message>
    <message>
        <source>Looking for the cause…</source>
        <translation>Buscando la causa…</translation>
    </message>
    <message>
        <source>This group has no finer levels, so the search ends here. Check its records, confirm or dismiss it, and export the evidence.</source>
        <translation>Este grupo no tiene niveles más detallados, así que la búsqueda termina aquí. Revise sus registros, confírmelo o descártelo, y exporte la evidencia.</translation>
    </message>
    <message>
        <source>You dismissed %1, and no other group stands out.</source>
        <translation>Usted descartó %1, y ningún otro grupo destaca.</translation>
    </message>
    <message>
        <source>You dismissed %1. The next suspect is %2.</source>
        <translation>Usted descartó %1. El siguiente sospechoso es %2.</translation>
    </message>
</context>
<context>
    <name>reptile::HeatmapChart</name>
    <message>
        <source>Heatmap of the groups</source>
        <translation>Mapa de calor de los grupos</translation>
    </message>
    <message>
        <source>Expected %1</source>
        <comment>a statistic</comment>
        <translation>Valor esperado de la %1</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Distancia al valor esperado</translation>
    </message>
    <message>
        <source>Typical deviations from it</source>
        <translation>En desviaciones habituales</translation>
    </message>
</context>
<context>
    <name>reptile::HeatmapView</name>
    <message>
        <source>Beside it</source>
        <translation>Al lado</translation>
    </message>
    <message>
        <source>Observed values</source>
        <translation>Valores observados</translation>
    </message>
    <message>
        <source>Expected values</source>
        <translation>Valores esperados</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>Auxiliary measure beside it</source>
        <translation>Medida auxiliar al lado</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Distancia al valor esperado</translation>
    </message>
</context>
<context>
    <name>reptile::HelpBrowser</name>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
</context>
<context>
    <name>reptile::HierarchyEditor</name>
    <message>
        <source>Hierarchies</source>
        <translation>Jerarquías</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Start a new hierarchy with this column</source>
        <translation>Crear una jerarquía con esta columna</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>No usar</translation>
    </message>
    <message>
        <source>Its groups are periods of time</source>
        <translation>Sus grupos son periodos de tiempo</translation>
    </message>
    <message>
        <source>Back to the detected hierarchies</source>
        <translation>Volver a las jerarquías detectadas</translation>
    </message>
    <message>
        <source>Double-click to rename</source>
        <translation>Haga doble clic para cambiar el nombre</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Sin usar</translation>
    </message>
</context>
<context>
    <name>reptile::ImportController</name>
    <message>
        <source>Reading the data</source>
        <translation>Leyendo los datos</translation>
    </message>
    <message>
        <source>Change the import settings</source>
        <translation>Cambiar los ajustes de importación</translation>
    </message>
</context>
<context>
    <name>reptile::ImportPage</name>
    <message>
        <source>Hierarchies</source>
        <translation>Jerarquías</translation>
    </message>
    <message>
        <source>Drag columns to arrange them, from coarse to fine.</source>
        <translation>Arrastre las columnas para ordenarlas, de lo general a lo detallado.</translation>
    </message>
    <message>
        <source>Make all automatic</source>
        <translation>Todo automático</translation>
    </message>
    <message>
        <source>Use these settings</source>
        <translation>Usar estos ajustes</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message numerus="yes">
        <source>How to read %1 and %n more file(s)</source>
        <translation>
            <numerusform>Cómo leer %1 y %n archivo más</numerusform>
            <numerusform>Cómo leer %1 y %n archivos más</numerusform>
        </translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation>Cómo leer %1</translation>
    </message>
    <message>
        <source>Rows: %1. Columns: %2. Notes: %3.</source>
        <translation>Filas: %1. Columnas: %2. Notas: %3.</translation>
    </message>
    <message>
        <source>The data cannot be read with these settings.</source>
        <translation>No se pueden leer los datos con estos ajustes.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Notes and data</source>
        <translation>Notas y datos</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
</context>
<context>
    <name>reptile::ImportSettings</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>Auto: %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitador</translation>
    </message>
    <message>
        <source>Column names</source>
        <translation>Nombres de columna</translation>
    </message>
    <message>
        <source>Quotation marks are ordinary text</source>
        <translation>Las comillas son texto normal</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Add the file&apos;s name as a column</source>
        <translation>Añadir el nombre del archivo como columna</translation>
    </message>
    <message>
        <source>Turn columns of periods into rows</source>
        <translation>Convertir columnas de periodos en filas</translation>
    </message>
    <message>
        <source>Name of periods</source>
        <translation>Nombre de los periodos</translation>
    </message>
    <message>
        <source>Name of values</source>
        <translation>Nombre de los valores</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Read as blank</source>
        <translation>También en blanco</translation>
    </message>
    <message>
        <source>-999; unknown</source>
        <translation>-999; desconocido</translation>
    </message>
    <message>
        <source>Cells to read as blank, with semicolons between them</source>
        <translation>Celdas que se leerán como en blanco, separadas por punto y coma</translation>
    </message>
    <message>
        <source>Keep the time of day</source>
        <translation>Conservar la hora del día</translation>
    </message>
    <message>
        <source>Take times as written, not in UTC</source>
        <translation>Tomar las horas tal cual, no en UTC</translation>
    </message>
    <message>
        <source>Keep “North” and “north” apart</source>
        <translation>Distinguir «Norte» de «norte»</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Keep subtotals</source>
        <translation>Conservar los subtotales</translation>
    </message>
    <message>
        <source>Keep footnotes and rows of tags</source>
        <translation>Conservar notas al pie y filas de etiquetas</translation>
    </message>
    <message>
        <source>Leave out rows of the wrong length</source>
        <translation>Excluir las filas de longitud incorrecta</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Barra vertical</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no line holds the column names</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Punto (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Coma (1.234,5)</translation>
    </message>
    <message>
        <source>Day first (31/12/24)</source>
        <translation>Día primero (31/12/24)</translation>
    </message>
    <message>
        <source>Month first (12/31/24)</source>
        <translation>Mes primero (12/31/24)</translation>
    </message>
    <message>
        <source>Year first (24/12/31)</source>
        <translation>Año primero (24/12/31)</translation>
    </message>
    <message>
        <source>“%1” is a running total</source>
        <translation>«%1» es un total acumulado</translation>
    </message>
    <message>
        <source>Replace “%1” with its change from period to period</source>
        <translation>Sustituir «%1» por su variación entre periodos</translation>
    </message>
    <message>
        <source>Leave out groups such as “World”</source>
        <translation>Excluir los conjuntos como «Mundo»</translation>
    </message>
    <message>
        <source>Look for</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Quotation marks after a backslash</source>
        <translation>Comillas tras una barra inversa</translation>
    </message>
    <message>
        <source>Several columns in one</source>
        <translation>Varias columnas en una</translation>
    </message>
    <message>
        <source>Headers of several rows</source>
        <translation>Encabezados de varias filas</translation>
    </message>
    <message>
        <source>A second table below</source>
        <translation>Una segunda tabla debajo</translation>
    </message>
    <message>
        <source>Labels meant for the rows below</source>
        <translation>Etiquetas para las filas siguientes</translation>
    </message>
    <message>
        <source>Error cells and other rare cells</source>
        <translation>Celdas de error y otras poco comunes</translation>
    </message>
    <message>
        <source>Flags, currencies and durations</source>
        <translation>Marcas, monedas y duraciones</translation>
    </message>
    <message>
        <source>Dots between thousands</source>
        <translation>Puntos entre los miles</translation>
    </message>
    <message>
        <source>Quarters, fiscal years and rare dates</source>
        <translation>Trimestres, ejercicios y fechas raras</translation>
    </message>
    <message>
        <source>The order of dates that makes sense</source>
        <translation>El orden de fechas que tiene sentido</translation>
    </message>
    <message>
        <source>The century of short years</source>
        <translation>El siglo de los años abreviados</translation>
    </message>
    <message>
        <source>Totals without a label</source>
        <translation>Totales sin etiqueta</translation>
    </message>
    <message>
        <source>Years among quarters or months</source>
        <translation>Años entre trimestres o meses</translation>
    </message>
    <message>
        <source>The measure and levels, by their values</source>
        <translation>La medida y los niveles, por sus valores</translation>
    </message>
</context>
<context>
    <name>reptile::LevelChart</name>
    <message>
        <source>Chart of the groups</source>
        <translation>Gráfico de los grupos</translation>
    </message>
    <message>
        <source>%1 of %2; drag for more</source>
        <translation>%1 de %2; arrastre para ver más</translation>
    </message>
    <message>
        <source>%1 groups; scroll to zoom</source>
        <translation>%1 grupos; use la rueda para acercar</translation>
    </message>
</context>
<context>
    <name>reptile::LoadingPage</name>
    <message>
        <source>Opening %1</source>
        <translation>Abriendo %1</translation>
    </message>
</context>
<context>
    <name>reptile::MainWindow</name>
    <message>
        <source>Writing the report</source>
        <translation>Escribiendo el informe</translation>
    </message>
</context>
<context>
    <name>reptile::MapChart</name>
    <message>
        <source>Map of the groups</source>
        <translation>Mapa de los grupos</translation>
    </message>
</context>
<context>
    <name>reptile::MapController</name>
    <message>
        <source>Drawing the map</source>
        <translation>Dibujando el mapa</translation>
    </message>
    <message>
        <source>Add a map</source>
        <translation>Añadir un mapa</translation>
    </message>
    <message>
        <source>GeoJSON maps (%1)</source>
        <translation>Mapas GeoJSON (%1)</translation>
    </message>
    <message>
        <source>A map needs data. Open the data first, and then drop the map.</source>
        <translation>Un mapa necesita datos. Abra primero los datos y suelte después el mapa.</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Leyendo el mapa</translation>
    </message>
    <message>
        <source>Remove the map</source>
        <translation>Quitar el mapa</translation>
    </message>
    <message>
        <source>Add a feature</source>
        <translation>Añadir un predictor</translation>
    </message>
    <message>
        <source>The neighbours&apos; value is now among the features.</source>
        <translation>El valor de los vecinos ya está entre los predictores.</translation>
    </message>
    <message>
        <source>Drop a GeoJSON file here, with a shape for each country, county or other group. Data with columns of latitude and longitude needs none.</source>
        <translation>Suelte aquí un archivo GeoJSON con una forma por país, provincia u otro grupo. Los datos con columnas de latitud y longitud no lo necesitan.</translation>
    </message>
</context>
<context>
    <name>reptile::MapView</name>
    <message>
        <source>Join on</source>
        <translation>Unir por</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>Observed values</source>
        <translation>Valores observados</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Distancia al valor esperado</translation>
    </message>
    <message>
        <source>Not on the map: %1.</source>
        <translation>No están en el mapa: %1.</translation>
    </message>
</context>
<context>
    <name>reptile::Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>A&amp;nalizar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Vaciar esta lista</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Colores</translation>
    </message>
    <message>
        <source>Same as the desktop</source>
        <translation>Como el escritorio</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traducido por un modelo)</translation>
    </message>
    <message>
        <source>The language changes when you next start Reptile.</source>
        <translation>El idioma cambiará la próxima vez que inicie Reptile.</translation>
    </message>
    <message>
        <source>Reptile %1 finds the group behind an aggregate that looks wrong.</source>
        <translation>Reptile %1 encuentra el grupo responsable de un agregado que parece erróneo.</translation>
    </message>
    <message>
        <source>It builds on the method of Huang and Wu&apos;s paper on Reptile.</source>
        <translation>Se basa en el método del artículo de Huang y Wu sobre Reptile.</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot and Eigen.</source>
        <translation>Es software libre bajo la Licencia Pública General de GNU, versión 3 o posterior, y se ofrece sin garantía. Usa Qt, QCustomPlot y Eigen.</translation>
    </message>
    <message>
        <source>The French and Spanish texts are model-translated.</source>
        <translation>Los textos en francés y en español fueron traducidos por un modelo.</translation>
    </message>
    <message>
        <source>About Reptile</source>
        <translation>Acerca de Reptile</translation>
    </message>
    <message>
        <source>Forget the trusted addresses</source>
        <translation>Olvidar las direcciones de confianza</translation>
    </message>
</context>
<context>
    <name>reptile::MetricBar</name>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Spread</source>
        <extracomment>The standard deviation, in one short word.</extracomment>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Dividida por</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Estadístico</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Cantidad de filas</translation>
    </message>
    <message>
        <source>Spread (standard deviation)</source>
        <translation>Dispersión (desviación estándar)</translation>
    </message>
</context>
<context>
    <name>reptile::ModelPanel</name>
    <message>
        <source>Use the built-in features</source>
        <translation>Usar los predictores integrados</translation>
    </message>
    <message>
        <source>Take expected values from</source>
        <translation>Tomar los valores esperados de</translation>
    </message>
    <message>
        <source>If you have a budget or a forecast, add it as auxiliary data and choose it here.</source>
        <translation>Si tiene un presupuesto o un pronóstico, añádalo como datos auxiliares y elíjalo aquí.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>The robust method allows for outliers and for noisy groups. The other is the method as first published.</source>
        <translation>El método robusto tolera los valores atípicos y los grupos con ruido. El otro es el método tal como se publicó originalmente.</translation>
    </message>
    <message>
        <source>Robust (recommended)</source>
        <translation>Robusto (recomendado)</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Como en el artículo</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>A multi-level model lets each parent group have a pattern of its own. A linear model has one pattern for all.</source>
        <translation>Un modelo multinivel permite que cada grupo superior tenga su propio patrón. Un modelo lineal tiene un solo patrón para todos.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>El modelo</translation>
    </message>
    <message>
        <source>Reptile learns what to expect from comparable groups. These settings rarely need changing.</source>
        <translation>Reptile aprende qué esperar de grupos comparables. Rara vez hay que cambiar estos ajustes.</translation>
    </message>
    <message>
        <source>A pattern for each parent group</source>
        <translation>Un patrón por grupo superior</translation>
    </message>
    <message>
        <source>One pattern for all</source>
        <translation>Un mismo patrón para todos</translation>
    </message>
    <message>
        <source>%1: learnt from %2 groups.</source>
        <translation>%1: aprendido de %2 grupos.</translation>
    </message>
    <message>
        <source>Its score (AIC) is %1.</source>
        <translation>Su puntuación (AIC) es %1.</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>El ajuste no convergió.</translation>
    </message>
</context>
<context>
    <name>reptile::NotesPanel</name>
    <message>
        <source>Findings that you have judged</source>
        <translation>Hallazgos que usted ha valorado</translation>
    </message>
    <message>
        <source>Notes for the report</source>
        <translation>Notas para el informe</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>Confirmado: %1</translation>
    </message>
    <message>
        <source>Dismissed: %1</source>
        <translation>Descartado: %1</translation>
    </message>
    <message>
        <source>Not yet judged: %1</source>
        <translation>Sin valorar: %1</translation>
    </message>
</context>
<context>
    <name>reptile::NoticeArea</name>
    <message>
        <source>Close this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
</context>
<context>
    <name>reptile::OpenController</name>
    <message>
        <source>Data files and saved analyses (%1)</source>
        <translation>Archivos de datos y análisis guardados (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 ha cambiado en el disco desde que se leyó.</translation>
    </message>
    <message>
        <source>Reload and rerun</source>
        <translation>Recargar y recalcular</translation>
    </message>
    <message>
        <source>A saved analysis names its own data files. Open it alone.</source>
        <translation>Un análisis guardado ya indica sus archivos de datos. Ábralo por separado.</translation>
    </message>
    <message>
        <source>Reading the data</source>
        <translation>Leyendo los datos</translation>
    </message>
    <message>
        <source>Reptile did not close properly. Your unsaved work on %1 was kept.</source>
        <translation>Reptile no se cerró correctamente. Se conservó su trabajo sin guardar sobre %1.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Desecharlo</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Ajustes de importación…</translation>
    </message>
    <message>
        <source>A file is missing</source>
        <translation>Falta un archivo</translation>
    </message>
    <message>
        <source>A file has changed</source>
        <translation>Un archivo ha cambiado</translation>
    </message>
    <message>
        <source>Locate it…</source>
        <translation>Localizarlo…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>Localizar %1</translation>
    </message>
    <message>
        <source>Open without it</source>
        <translation>Abrir sin él</translation>
    </message>
    <message>
        <source>Rerun on the new data</source>
        <translation>Recalcular con los datos nuevos</translation>
    </message>
</context>
<context>
    <name>reptile::PathChart</name>
    <message>
        <source>The path from the total to the selected group</source>
        <translation>La ruta del total al grupo seleccionado</translation>
    </message>
    <message>
        <source>Click for the other ways to split.</source>
        <translation>Haga clic para ver otros desgloses.</translation>
    </message>
    <message>
        <source>Click to see all groups.</source>
        <translation>Haga clic para ver todos los grupos.</translation>
    </message>
    <message>
        <source>Observed: %1</source>
        <translation>Observado: %1</translation>
    </message>
    <message>
        <source>Expected: %1 (%2)</source>
        <translation>Esperado: %1 (%2)</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>%1 (has a suspect)</source>
        <translation>%1 (tiene un sospechoso)</translation>
    </message>
</context>
<context>
    <name>reptile::PathController</name>
    <message>
        <source>Tracing the path</source>
        <translation>Trazando la ruta</translation>
    </message>
    <message>
        <source>Move along the path</source>
        <translation>Moverse por la ruta</translation>
    </message>
</context>
<context>
    <name>reptile::PeriodChoice</name>
    <message>
        <source>Periods</source>
        <translation>Periodos</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Años</translation>
    </message>
    <message>
        <source>Quarters</source>
        <translation>Trimestres</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Meses</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Semanas</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Días</translation>
    </message>
</context>
<context>
    <name>reptile::PictureController</name>
    <message>
        <source>The chart is on the clipboard.</source>
        <translation>El gráfico está en el portapapeles.</translation>
    </message>
    <message>
        <source>No chart is in view.</source>
        <translation>No hay ningún gráfico a la vista.</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>Guardar el gráfico</translation>
    </message>
    <message>
        <source>Picture (%1)</source>
        <translation>Imagen (%1)</translation>
    </message>
    <message>
        <source>The chart is in %1</source>
        <translation>El gráfico está en %1</translation>
    </message>
</context>
<context>
    <name>reptile::Placeholder</name>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
</context>
<context>
    <name>reptile::PreviewModel</name>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Click to choose how “%1” is read</source>
        <translation>Haga clic para elegir cómo se lee «%1»</translation>
    </message>
</context>
<context>
    <name>reptile::PreviewView</name>
    <message>
        <source>Import notes</source>
        <translation>Notas de importación</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Como se leyó</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Como está escrito</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Running total: use its change per period</source>
        <translation>Total acumulado: usar su variación por periodo</translation>
    </message>
</context>
<context>
    <name>reptile::ProgressStrip</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
</context>
<context>
    <name>reptile::RangeEditor</name>
    <message>
        <source>Up to</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Menor que</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Mayor que</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>2024, 2024-03 or 2024-03-31</source>
        <translation>2024, 2024-03 o 2024-03-31</translation>
    </message>
</context>
<context>
    <name>reptile::RecordsController</name>
    <message>
        <source>Fetching the records</source>
        <translation>Obteniendo los registros</translation>
    </message>
    <message>
        <source>%1 has no records. If it should have some, they are missing from the data.</source>
        <translation>%1 no tiene registros. Si debería tenerlos, faltan en los datos.</translation>
    </message>
    <message>
        <source>%1 records are too many for the clipboard. Export them instead.</source>
        <translation>%1 registros son demasiados para el portapapeles. Expórtelos.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln record(s).</source>
        <translation>
            <numerusform>Se copió %Ln registro.</numerusform>
            <numerusform>Se copiaron %Ln registros.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RecordsModel</name>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
</context>
<context>
    <name>reptile::RecordsView</name>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln record(s)</source>
        <translation>
            <numerusform>%1: %Ln registro</numerusform>
            <numerusform>%1: %Ln registros</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RemoteConsent</name>
    <message>
        <source>%1 reads from another place:</source>
        <translation>%1 lee datos de otro lugar:</translation>
    </message>
    <message>
        <source>It may be sent your password. Connect only if you know it and trust whoever made the file.</source>
        <translation>Puede recibir su contraseña. Conéctese solo si conoce la dirección y confía en quien creó el archivo.</translation>
    </message>
    <message>
        <source>Connect to %1?</source>
        <translation>¿Conectar con %1?</translation>
    </message>
    <message>
        <source>&amp;Do not ask again for this address</source>
        <translation>&amp;No volver a preguntar por esta dirección</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
</context>
<context>
    <name>reptile::ReportDialog</name>
    <message>
        <source>Brief: one page</source>
        <translation>Resumen: una página</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>Preview of the report</source>
        <translation>Vista previa del informe</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Secciones</translation>
    </message>
    <message>
        <source>The path from the total</source>
        <translation>La ruta desde el total</translation>
    </message>
    <message>
        <source>The evidence</source>
        <translation>La evidencia</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Cómo se encontró</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Data and method</source>
        <translation>Datos y método</translation>
    </message>
    <message>
        <source>You can save it as a PDF or a web page, or all findings as CSV or JSON.</source>
        <translation>Puede guardarlo como PDF o página web, o todos los resultados como CSV o JSON.</translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation>Dibujando las páginas…</translation>
    </message>
    <message>
        <source>The first %1 of %2 pages</source>
        <translation>Las primeras %1 de %2 páginas</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Páginas: %1</translation>
    </message>
</context>
<context>
    <name>reptile::ReviewController</name>
    <message>
        <source>Adding up the groups</source>
        <translation>Totalizando los grupos</translation>
    </message>
    <message>
        <source>End the what-if</source>
        <translation>Terminar la simulación</translation>
    </message>
    <message>
        <source>Edit the notes</source>
        <translation>Editar las notas</translation>
    </message>
    <message numerus="yes">
        <source>What if %n group(s) were repaired?</source>
        <translation>
            <numerusform>¿Y si se corrigiera %n grupo?</numerusform>
            <numerusform>¿Y si se corrigieran %n grupos?</numerusform>
        </translation>
    </message>
    <message>
        <source>All data: %1.</source>
        <translation>Todos los datos: %1.</translation>
    </message>
    <message>
        <source>Here: %1. All data: %2.</source>
        <translation>Aquí: %1. Todos los datos: %2.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>What did you find out? The note goes into the report.</source>
        <translation>¿Qué averiguó? La nota se incluye en el informe.</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>What if %1 were repaired?</source>
        <translation>¿Y si se corrigiera %1?</translation>
    </message>
</context>
<context>
    <name>reptile::SampleGuide</name>
    <message>
        <source>the sample</source>
        <translation>el ejemplo</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>Averiguar por qué</translation>
    </message>
    <message>
        <source>Complain</source>
        <translation>Objetar</translation>
    </message>
    <message>
        <source>%1 and %2 both report little drought. Did it rain there? The sample comes with a rainfall table.</source>
        <translation>Tanto %1 como %2 reportan poca sequía. ¿Llovió allí? El ejemplo incluye una tabla de lluvias.</translation>
    </message>
    <message>
        <source>Add the rainfall</source>
        <translation>Añadir las lluvias</translation>
    </message>
</context>
<context>
    <name>reptile::SaveController</name>
    <message>
        <source>Unsaved work could not be backed up, so save it soon. %1</source>
        <translation>No se pudo hacer una copia de seguridad del trabajo sin guardar, así que guárdelo pronto. %1</translation>
    </message>
    <message>
        <source>Save the analysis?</source>
        <translation>¿Guardar el análisis?</translation>
    </message>
    <message>
        <source>Your analysis of %1 has changes that are not saved.</source>
        <translation>Su análisis sobre %1 tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>Save the analysis</source>
        <translation>Guardar el análisis</translation>
    </message>
    <message>
        <source>Reptile analysis (%1)</source>
        <translation>Análisis de Reptile (%1)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Guardar en otro lugar…</translation>
    </message>
    <message>
        <source>%1 has changed on disk since this analysis was opened or saved. Replacing it loses those changes.</source>
        <translation>%1 ha cambiado en el disco desde que se abrió o guardó este análisis. Si lo reemplaza, se pierden esos cambios.</translation>
    </message>
</context>
<context>
    <name>reptile::ScanController</name>
    <message>
        <source>Scanning</source>
        <translation>Rastreando</translation>
    </message>
    <message>
        <source>A scan needs no complaint. It compares every group with what to expect, and lists those that stand out.</source>
        <translation>Un rastreo no necesita una objeción. Compara cada grupo con lo esperado y muestra los que destacan.</translation>
    </message>
    <message>
        <source>Open a finding of the scan</source>
        <translation>Abrir un hallazgo del rastreo</translation>
    </message>
    <message>
        <source>Comparing the periods</source>
        <translation>Comparando los periodos</translation>
    </message>
</context>
<context>
    <name>reptile::ScanModel</name>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Por revisar</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Cantidad de filas</translation>
    </message>
    <message>
        <source>Your note: %1</source>
        <translation>Su nota: %1</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Time line</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Jerarquía</translation>
    </message>
</context>
<context>
    <name>reptile::ScanView</name>
    <message>
        <source>All kinds</source>
        <translation>Todos los tipos</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Todas las medidas</translation>
    </message>
    <message>
        <source>All hierarchies</source>
        <translation>Todas las jerarquías</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Cualquier estado</translation>
    </message>
    <message>
        <source>Results of the scan</source>
        <translation>Resultados del rastreo</translation>
    </message>
    <message>
        <source>%1 of %2 shown.</source>
        <translation>Se muestran %1 de %2.</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>Encontrados: %1.</translation>
    </message>
    <message>
        <source>Notes: %1.</source>
        <translation>Notas: %1.</translation>
    </message>
</context>
<context>
    <name>reptile::ScatterChart</name>
    <message>
        <source>Observed against expected values</source>
        <translation>Valores observados frente a esperados</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>Según lo esperado</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>Escala logarítmica</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
</context>
<context>
    <name>reptile::SidePanel</name>
    <message>
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Desplegado</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>Plegado</translation>
    </message>
</context>
<context>
    <name>reptile::SplitBar</name>
    <message>
        <source>Split by</source>
        <translation>Desglosar por</translation>
    </message>
</context>
<context>
    <name>reptile::StatusController</name>
    <message>
        <source>Rows: %1</source>
        <translation>Filas: %1</translation>
    </message>
    <message>
        <source>Rows: %1 of %2</source>
        <translation>Filas: %1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%n import note(s)</source>
        <translation>
            <numerusform>%n nota de importación</numerusform>
            <numerusform>%n notas de importación</numerusform>
        </translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Revisar…</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more note(s) on this data.</source>
        <translation>
            <numerusform>Hay %n nota más sobre estos datos.</numerusform>
            <numerusform>Hay %n notas más sobre estos datos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Conservar el primero</translation>
    </message>
    <message numerus="yes">
        <source>There are %n note(s) on how this data was read.</source>
        <translation>
            <numerusform>Hay %n nota sobre la lectura de estos datos.</numerusform>
            <numerusform>Hay %n notas sobre la lectura de estos datos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::SuggestionStrip</name>
    <message>
        <source>Groups that are worth a look</source>
        <translation>Grupos que merecen un vistazo</translation>
    </message>
    <message>
        <source>Looking for suspicious groups…</source>
        <translation>Buscando grupos sospechosos…</translation>
    </message>
    <message>
        <source>Worth a look</source>
        <translation>Para revisar</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Los %1</translation>
    </message>
</context>
<context>
    <name>reptile::TimelineChart</name>
    <message>
        <source>Time lines of the groups</source>
        <translation>Evolución de los grupos</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Otros</translation>
    </message>
    <message>
        <source>%1 of %2 groups</source>
        <translation>%1 de %2 grupos</translation>
    </message>
</context>
<context>
    <name>reptile::Tr</name>
    <message>
        <source>Say where it is now with --locate %1=PATH.</source>
        <translation>Indique dónde está ahora con --locate %1=PATH.</translation>
    </message>
    <message>
        <source>No column looks like a measure. Name one with --measure, or use --stat count.</source>
        <translation>Ninguna columna parece una medida. Indique una con --measure o use --stat count.</translation>
    </message>
    <message>
        <source>There is no hierarchy “%1”. Choose one of: %2.</source>
        <translation>No existe la jerarquía «%1». Elija entre: %2.</translation>
    </message>
    <message>
        <source>No model was fitted, so none was exported.</source>
        <translation>No se ajustó ningún modelo, así que no se exportó ninguno.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Se escribió %1</translation>
    </message>
    <message>
        <source>Cannot write to standard output. Check that its target has free space.</source>
        <translation>No se puede escribir en la salida estándar. Compruebe que su destino tenga espacio libre.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Advertencia: %1</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Muestra la versión.</translation>
    </message>
    <message>
        <source>Print JSON instead of tables.</source>
        <translation>Imprime JSON en lugar de tablas.</translation>
    </message>
    <message>
        <source>Print no warnings and no progress.</source>
        <translation>No imprime advertencias ni el progreso.</translation>
    </message>
    <message>
        <source>The language of sentences: en, es or fr.</source>
        <translation>El idioma de las frases: en, es o fr.</translation>
    </message>
    <message>
        <source>Use this many threads instead of all cores.</source>
        <translation>Usa esta cantidad de hilos en lugar de todos los núcleos.</translation>
    </message>
    <message>
        <source>Read from a PostgreSQL or ClickHouse server.</source>
        <translation>Lee de un servidor PostgreSQL o ClickHouse.</translation>
    </message>
    <message>
        <source>The table in that database.</source>
        <translation>La tabla de esa base de datos.</translation>
    </message>
    <message>
        <source>A hierarchy, coarse to fine. Detected if none is given.</source>
        <translation>Una jerarquía, de lo general a lo detallado. Se detecta si no se indica ninguna.</translation>
    </message>
    <message>
        <source>Treat the groups of this hierarchy as periods.</source>
        <translation>Trata los grupos de esta jerarquía como periodos.</translation>
    </message>
    <message>
        <source>The numeric column.</source>
        <translation>La columna numérica.</translation>
    </message>
    <message>
        <source>count, sum, mean, std or ratio. The default is sum.</source>
        <translation>count, sum, mean, std o ratio. Por defecto, sum.</translation>
    </message>
    <message>
        <source>The denominator of a ratio.</source>
        <translation>El denominador de una razón.</translation>
    </message>
    <message>
        <source>The levels to group by.</source>
        <translation>Los niveles por los que se agrupa.</translation>
    </message>
    <message>
        <source>The group to complain about or to show.</source>
        <translation>El grupo que se objeta o se muestra.</translation>
    </message>
    <message>
        <source>Complain that the value is too high or too low.</source>
        <translation>Objeta que el valor es demasiado alto (high) o demasiado bajo (low).</translation>
    </message>
    <message>
        <source>Complain that the value should be this one.</source>
        <translation>Objeta que el valor debería ser este.</translation>
    </message>
    <message>
        <source>Try only this hierarchy.</source>
        <translation>Prueba solo esta jerarquía.</translation>
    </message>
    <message>
        <source>Keep drilling into the culprit while the evidence holds.</source>
        <translation>Sigue desglosando el grupo responsable mientras la evidencia lo respalde.</translation>
    </message>
    <message>
        <source>Show this group and its evidence, whatever its rank.</source>
        <translation>Muestra este grupo y su evidencia, sea cual sea su posición.</translation>
    </message>
    <message>
        <source>The method. The default is robust.</source>
        <translation>El método. Por defecto, robust.</translation>
    </message>
    <message>
        <source>The model. The default is multilevel.</source>
        <translation>El modelo. Por defecto, multilevel.</translation>
    </message>
    <message>
        <source>Join an auxiliary table on columns of the same name.</source>
        <translation>Une una tabla auxiliar por las columnas del mismo nombre.</translation>
    </message>
    <message>
        <source>Join the preceding --aux on these columns.</source>
        <translation>Une el --aux anterior por estas columnas.</translation>
    </message>
    <message>
        <source>Use this column of the preceding --aux.</source>
        <translation>Usa esta columna del --aux anterior.</translation>
    </message>
    <message>
        <source>How repeated keys of the preceding --aux are combined.</source>
        <translation>Cómo se combinan las claves repetidas del --aux anterior.</translation>
    </message>
    <message>
        <source>Add a custom feature.</source>
        <translation>Añade un predictor personalizado.</translation>
    </message>
    <message>
        <source>Use only auxiliary and custom features.</source>
        <translation>Usa solo predictores auxiliares y personalizados.</translation>
    </message>
    <message>
        <source>Switch off a feature.</source>
        <translation>Desactiva un predictor.</translation>
    </message>
    <message>
        <source>Give a feature the same effect in all clusters.</source>
        <translation>Da a un predictor el mismo efecto en todos los conglomerados.</translation>
    </message>
    <message>
        <source>Take expected values from this auxiliary column or feature.</source>
        <translation>Toma los valores esperados de esta columna auxiliar o de este predictor.</translation>
    </message>
    <message>
        <source>Compare models with and without the added data.</source>
        <translation>Compara los modelos con y sin los datos añadidos.</translation>
    </message>
    <message>
        <source>Write each model&apos;s data and fit into this folder.</source>
        <translation>Escribe los datos y el ajuste de cada modelo en esta carpeta.</translation>
    </message>
    <message>
        <source>Show this many groups, findings or records; 0 for all.</source>
        <translation>Muestra esta cantidad de grupos, hallazgos o registros; 0 para todos.</translation>
    </message>
    <message>
        <source>Skip this many records.</source>
        <translation>Omite esta cantidad de registros.</translation>
    </message>
    <message>
        <source>Exit with status 3 if anything is found.</source>
        <translation>Termina con el código 3 si se encuentra algo.</translation>
    </message>
    <message>
        <source>Write a .pdf, .html, .csv or .json report.</source>
        <translation>Escribe un informe .pdf, .html, .csv o .json.</translation>
    </message>
    <message>
        <source>A note for the report and the saved analysis.</source>
        <translation>Una nota para el informe y el análisis guardado.</translation>
    </message>
    <message>
        <source>Save the analysis.</source>
        <translation>Guarda el análisis.</translation>
    </message>
    <message>
        <source>Where a file of a saved analysis has moved to.</source>
        <translation>La nueva ubicación de un archivo de un análisis guardado.</translation>
    </message>
    <message>
        <source>Show what was read and detected.</source>
        <translation>Muestra lo que se leyó y se detectó.</translation>
    </message>
    <message>
        <source>Show aggregates.</source>
        <translation>Muestra agregados.</translation>
    </message>
    <message>
        <source>Rank the groups behind a complaint.</source>
        <translation>Ordena los grupos que pueden explicar una objeción.</translation>
    </message>
    <message>
        <source>Find suspicious groups without a complaint.</source>
        <translation>Busca grupos sospechosos sin una objeción.</translation>
    </message>
    <message>
        <source>Show the rows of a group.</source>
        <translation>Muestra las filas de un grupo.</translation>
    </message>
    <message>
        <source>Write a synthetic sample to try.</source>
        <translation>Escribe un ejemplo sintético para probar.</translation>
    </message>
    <message>
        <source>Finds the group behind an aggregate that looks wrong.</source>
        <translation>Encuentra el grupo responsable de un agregado que parece erróneo.</translation>
    </message>
    <message>
        <source>SOURCE is data files, a saved .reptile analysis, or --database and --table.</source>
        <translation>SOURCE puede ser archivos de datos, un análisis .reptile guardado, o --database y --table.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Write it as --%1 %3.</source>
        <translation>--%1 no puede ser «%2». Escríbalo como --%1 %3.</translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first that holds a table.</source>
        <translation>La hoja de un libro. Por defecto, la primera que contenga una tabla.</translation>
    </message>
    <message>
        <source>The encoding of the text, such as windows-1252.</source>
        <translation>La codificación del texto, como windows-1252.</translation>
    </message>
    <message>
        <source>What separates fields: comma, semicolon, tab, pipe, space or a character.</source>
        <translation>Lo que separa los campos: comma, semicolon, tab, pipe, space o un carácter.</translation>
    </message>
    <message>
        <source>The line of the column names; 0 when there is none.</source>
        <translation>La línea de los nombres de columna; 0 si no hay.</translation>
    </message>
    <message>
        <source>Read quotation marks as ordinary characters.</source>
        <translation>Lee las comillas como caracteres normales.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>El separador decimal: point o comma.</translation>
    </message>
    <message>
        <source>How to read 01/02/03: day-first, month-first or year-first.</source>
        <translation>Cómo leer 01/02/03: day-first, month-first o year-first.</translation>
    </message>
    <message>
        <source>Keep the time of day in dates.</source>
        <translation>Conserva la hora del día en las fechas.</translation>
    </message>
    <message>
        <source>Take times as written instead of in UTC.</source>
        <translation>Toma las horas tal como están escritas, no en UTC.</translation>
    </message>
    <message>
        <source>Read a column as text, number or date. Repeatable.</source>
        <translation>Lee una columna como text, number o date. Se puede repetir.</translation>
    </message>
    <message>
        <source>Read cells with this text as blank. Repeatable.</source>
        <translation>Lee como en blanco las celdas con este texto. Se puede repetir.</translation>
    </message>
    <message>
        <source>Keep apart keys that differ only in case, spaces or Unicode form.</source>
        <translation>Distingue las claves que solo difieren en mayúsculas, espacios o forma Unicode.</translation>
    </message>
    <message>
        <source>Keep subtotal rows.</source>
        <translation>Conserva las filas de subtotales.</translation>
    </message>
    <message>
        <source>Keep footnotes, comments, repeated headers and rows of tags or units.</source>
        <translation>Conserva notas al pie, comentarios, encabezados repetidos y filas de etiquetas o unidades.</translation>
    </message>
    <message>
        <source>Leave out rows with too many or too few fields.</source>
        <translation>Excluye las filas con campos de más o de menos.</translation>
    </message>
    <message>
        <source>Add a column that holds the name of each row&apos;s file.</source>
        <translation>Añade una columna con el nombre del archivo de cada fila.</translation>
    </message>
    <message>
        <source>Turn the year or date columns into two columns with these names.</source>
        <translation>Convierte las columnas de años o fechas en dos columnas con estos nombres.</translation>
    </message>
    <message>
        <source>Replace a running total with its change per period. Repeatable.</source>
        <translation>Sustituye un total acumulado por su variación por periodo. Se puede repetir.</translation>
    </message>
    <message>
        <source>See reptile-cli --help.</source>
        <translation>Consulte reptile-cli --help.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrumpido.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or analyse a part of the data.</source>
        <translation>No hay memoria suficiente. Cierre otros programas o analice una parte de los datos.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. It takes %3.</source>
        <translation>--%1 no puede ser «%2». Admite %3.</translation>
    </message>
    <message>
        <source>The analysis has no file called “%1”. Its files are: %2.</source>
        <translation>El análisis no tiene ningún archivo llamado «%1». Sus archivos son: %2.</translation>
    </message>
    <message>
        <source>Begin with one of these commands: %1.</source>
        <translation>Empiece con uno de estos comandos: %1.</translation>
    </message>
    <message>
        <source>--%1 does not apply to “%2”, only to: %3.</source>
        <translation>--%1 no se aplica a «%2», solo a: %3.</translation>
    </message>
    <message>
        <source>Name one folder to write the sample into.</source>
        <translation>Indique una sola carpeta donde escribir el ejemplo.</translation>
    </message>
    <message>
        <source>--database and --table are needed together.</source>
        <translation>--database y --table deben usarse juntos.</translation>
    </message>
    <message>
        <source>Name one source: data files, a saved analysis, or --database and --table.</source>
        <translation>Indique un solo origen: archivos de datos, un análisis guardado, o --database y --table.</translation>
    </message>
    <message>
        <source>Give either --too or --should-be, not both.</source>
        <translation>Indique --too o --should-be, pero no ambos.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. It takes a whole number from %3 up.</source>
        <translation>--%1 no puede ser «%2». Admite un número entero a partir de %3.</translation>
    </message>
    <message>
        <source>--where names “%1” twice. To keep several of its values, use --filter.</source>
        <translation>--where nombra «%1» dos veces. Para conservar varios de sus valores, use --filter.</translation>
    </message>
    <message>
        <source>Name at most one saved analysis, before any data file.</source>
        <translation>Indique como máximo un análisis guardado, antes de cualquier archivo de datos.</translation>
    </message>
    <message>
        <source>--stat ratio and --per are needed together.</source>
        <translation>--stat ratio y --per deben usarse juntos.</translation>
    </message>
    <message>
        <source>--%1 needs an auxiliary table. Name one with --aux.</source>
        <translation>--%1 necesita una tabla auxiliar. Indique una con --aux.</translation>
    </message>
    <message>
        <source>Say what is wrong, with --too high, --too low or --should-be.</source>
        <translation>Indique qué está mal con --too high, --too low o --should-be.</translation>
    </message>
    <message>
        <source>--should-be cannot be “%1”. It takes a number such as 1234.5.</source>
        <translation>--should-be no puede ser «%1». Admite un número como 1234.5.</translation>
    </message>
    <message numerus="yes">
        <source>%n more not shown; --top 0 shows all.</source>
        <translation>
            <numerusform>No se muestra %n más; --top 0 muestra todo.</numerusform>
            <numerusform>No se muestran %n más; --top 0 muestra todo.</numerusform>
        </translation>
    </message>
    <message>
        <source>number</source>
        <translation>número</translation>
    </message>
    <message>
        <source>date</source>
        <translation>fecha</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>measure</source>
        <translation>medida</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Jerarquía</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>periodos</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Filas: %1</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Std dev</source>
        <translation>Desv. est.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razón</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-verosimilitud</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>did not converge</source>
        <translation>no convergió</translation>
    </message>
    <message>
        <source>Data files with the same columns, or a saved analysis.</source>
        <translation>Archivos de datos con las mismas columnas, o un análisis guardado.</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>a percentage</comment>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>The data changed while it was being analysed. Reload it and try again.</source>
        <translation>Los datos cambiaron mientras se analizaban. Recárguelos e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>number of rows</source>
        <translation>cantidad de filas</translation>
    </message>
    <message>
        <source>sum of %1</source>
        <translation>suma de %1</translation>
    </message>
    <message>
        <source>mean of %1</source>
        <translation>media de %1</translation>
    </message>
    <message>
        <source>spread of %1</source>
        <translation>dispersión de %1</translation>
    </message>
    <message>
        <source>ratio of %1 to %2</source>
        <translation>razón entre %1 y %2</translation>
    </message>
    <message>
        <source>The file “%1” does not exist. Check its name and folder.</source>
        <translation>El archivo «%1» no existe. Compruebe su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>“%1” is a folder. Choose the data files in it.</source>
        <translation>«%1» es una carpeta. Elija los archivos de datos que contiene.</translation>
    </message>
    <message>
        <source>“%1” is a pipe or a device. Save the data as a file first.</source>
        <translation>«%1» es una tubería o un dispositivo. Guarde primero los datos en un archivo.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2. Check its permissions, and that no other program locks it.</source>
        <translation>No se puede leer «%1»: %2. Compruebe sus permisos y que ningún otro programa lo bloquee.</translation>
    </message>
    <message>
        <source>“%1” unpacks to more than %2 times its size, which is past the limit. If it is a real table, open it as a plain CSV file.</source>
        <translation>Al descomprimirse, «%1» ocupa más de %2 veces su tamaño, lo que supera el límite. Si de verdad es una tabla, ábrala como archivo CSV sin comprimir.</translation>
    </message>
    <message>
        <source>“%1” (line %2)</source>
        <translation>«%1» (línea %2)</translation>
    </message>
    <message>
        <source>“%1” has both decimal points and decimal commas. Each number was read with its own.</source>
        <translation>«%1» tiene tanto puntos como comas decimales. Cada número se leyó con su propio separador.</translation>
    </message>
    <message>
        <source>In the column “%1”, %2 could have either decimals or thousands. Choose the decimal mark (--decimal point or --decimal comma).</source>
        <translation>En la columna «%1», %2 podría tener decimales o miles. Elija el separador decimal (--decimal point o --decimal comma).</translation>
    </message>
    <message>
        <source>In the column “%1”, %2 was read with the point as decimal mark and the comma between thousands. If that is wrong, choose the decimal comma (--decimal comma).</source>
        <translation>En la columna «%1», %2 se leyó con el punto como separador decimal y la coma como separador de miles. Si no es correcto, elija la coma decimal (--decimal comma).</translation>
    </message>
    <message>
        <source>The column “%1” mixes dates with the day first, such as %2, and with the month first, such as %3. Correct the file, or choose one order (--date-order day-first or --date-order month-first).</source>
        <translation>La columna «%1» mezcla fechas con el día primero, como %2, y con el mes primero, como %3. Corrija el archivo o elija un orden (--date-order day-first o --date-order month-first).</translation>
    </message>
    <message>
        <source>In the column “%1”, the date %2 could have the day or the month first, and no other date settles it. Choose the order (--date-order day-first or --date-order month-first).</source>
        <translation>En la columna «%1», la fecha %2 podría tener primero el día o el mes, y ninguna otra fecha lo aclara. Elija el orden (--date-order day-first o --date-order month-first).</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Use a name such as UTF-8, UTF-16LE or windows-1252.</source>
        <translation>No se reconoce la codificación «%1». Use un nombre como UTF-8, UTF-16LE o windows-1252.</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot be appended, because only one of them has the columns %3. Open files with the same columns, or add one as auxiliary data.</source>
        <translation>No se pueden concatenar «%1» y «%2», porque solo uno de ellos tiene las columnas %3. Abra archivos con las mismas columnas o añada uno como datos auxiliares.</translation>
    </message>
    <message>
        <source>“%1” has column names but no rows. Export the data again, or choose another file or sheet.</source>
        <translation>«%1» tiene nombres de columna, pero no filas. Vuelva a exportar los datos o elija otro archivo u otra hoja.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a file and a note about it</comment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) have bytes that are not UTF-8, which were read as windows-1252.</source>
        <translation>
            <numerusform>En «%1», %n celda tiene bytes que no son UTF-8 y que se leyeron como windows-1252.</numerusform>
            <numerusform>En «%1», %n celdas tienen bytes que no son UTF-8 y que se leyeron como windows-1252.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is already a column “%1”. Choose another name for the new column.</source>
        <translation>Ya existe una columna «%1». Elija otro nombre para la nueva columna.</translation>
    </message>
    <message>
        <source>Column %1 has no name, and is called “%2”.</source>
        <translation>La columna %1 no tiene nombre y se llamará «%2».</translation>
    </message>
    <message>
        <source>“%1” and “%2” name the same groups, so they are one level, shown as “%2”.</source>
        <translation>«%1» y «%2» nombran los mismos grupos, así que forman un solo nivel, que se muestra como «%2».</translation>
    </message>
    <message>
        <source>The saved import choice “%1” has a value that cannot be used. Correct it or remove it.</source>
        <translation>El ajuste de importación guardado «%1» tiene un valor que no se puede usar. Corríjalo o quítelo.</translation>
    </message>
    <message numerus="yes">
        <source>%n column(s), from “%1” to “%2”, are periods. To compare across time, unpivot them (--unpivot period=value).</source>
        <translation>
            <numerusform>%n columna, de «%1» a «%2», es un periodo. Para comparar a lo largo del tiempo, conviértala en filas (--unpivot period=value).</numerusform>
            <numerusform>%n columnas, de «%1» a «%2», son periodos. Para comparar a lo largo del tiempo, conviértalas en filas (--unpivot period=value).</numerusform>
        </translation>
    </message>
    <message>
        <source>These measures hardly ever fall, and may be cumulative: %1. Running totals can be replaced with their change per period (--difference).</source>
        <translation>Estas medidas casi nunca bajan y podrían ser acumuladas: %1. Los totales acumulados se pueden sustituir por su variación por periodo (--difference).</translation>
    </message>
    <message>
        <source>Checking the rows</source>
        <translation>Comprobando las filas</translation>
    </message>
    <message>
        <source>Finding hierarchies</source>
        <translation>Buscando jerarquías</translation>
    </message>
    <message>
        <source>No data file was given. Choose a CSV, .csv.gz or .xlsx file.</source>
        <translation>No se indicó ningún archivo de datos. Elija un archivo CSV, .csv.gz o .xlsx.</translation>
    </message>
    <message>
        <source>There is not enough memory to open “%1”. Close other programs, export fewer rows or columns, or load the table into a database and connect to that.</source>
        <translation>No hay memoria suficiente para abrir «%1». Cierre otros programas, exporte menos filas o columnas, o cargue la tabla en una base de datos y conéctese a ella.</translation>
    </message>
    <message>
        <source>“%1” is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.</source>
        <translation>«%1» es un libro .xls antiguo o un libro con contraseña. Guárdelo como .xlsx sin contraseña o como CSV.</translation>
    </message>
    <message>
        <source>“%1” is in the %2 format, which Reptile does not read. Save the table as CSV or .xlsx.</source>
        <translation>«%1» está en formato %2, que Reptile no lee. Guarde la tabla como CSV o .xlsx.</translation>
    </message>
    <message>
        <source>“%1” is a binary file, not a table. Choose a CSV, .csv.gz or .xlsx file.</source>
        <translation>«%1» es un archivo binario, no una tabla. Elija un archivo CSV, .csv.gz o .xlsx.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read. The workbook also has %2.</source>
        <translation>Se leyó la hoja «%1». El libro también tiene %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved result and are blank. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>
            <numerusform>%n fórmula no tenía un resultado guardado y queda en blanco. Abra el libro en un programa de hojas de cálculo y vuelva a guardarlo.</numerusform>
            <numerusform>%n fórmulas no tenían un resultado guardado y quedan en blanco. Abra el libro en un programa de hojas de cálculo y vuelva a guardarlo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as %1. If letters look wrong, choose another encoding (--encoding).</source>
        <translation>El texto no es UTF-8 y se leyó como %1. Si las letras se ven mal, elija otra codificación (--encoding).</translation>
    </message>
    <message>
        <source>Some column names occur twice. The later columns are called %1.</source>
        <translation>Algunos nombres de columna aparecen dos veces. Las columnas posteriores se llaman %1.</translation>
    </message>
    <message>
        <source>Some column names differ only in case, and stay separate columns: %1.</source>
        <translation>Algunos nombres de columna solo difieren en mayúsculas y siguen siendo columnas distintas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the table were left out.</source>
        <translation>
            <numerusform>Se excluyó %n fila de encima de la tabla.</numerusform>
            <numerusform>Se excluyeron %n filas de encima de la tabla.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first row holds data, so the columns were numbered. If it holds their names, choose it as the header (--header-line).</source>
        <translation>La primera fila contiene datos, así que se numeraron las columnas. Si contiene sus nombres, elíjala como encabezado (--header-line).</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of tags or units below the header were left out.</source>
        <translation>
            <numerusform>Se excluyó %n fila de etiquetas o unidades bajo el encabezado.</numerusform>
            <numerusform>Se excluyeron %n filas de etiquetas o unidades bajo el encabezado.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is empty. Export the data again, or choose another file or sheet.</source>
        <translation>«%1» no contiene nada. Vuelva a exportar los datos o elija otro archivo u otra hoja.</translation>
    </message>
    <message>
        <source>“%1” has more than %2 columns, which is past the limit. Check the delimiter, or export fewer columns.</source>
        <translation>«%1» tiene más de %2 columnas, lo que supera el límite. Compruebe el delimitador o exporte menos columnas.</translation>
    </message>
    <message>
        <source>In “%1”, a quotation mark opens on line %2 and is not closed at the end of a field. Close it, or read quotation marks as ordinary characters (--ignore-quotes).</source>
        <translation>En «%1», se abren comillas en la línea %2 y no se cierran al final de un campo. Ciérrelas o lea las comillas como caracteres normales (--ignore-quotes).</translation>
    </message>
    <message>
        <source>In “%1”, the row or field that starts on line %2 is longer than the limit of %3 MB. Check that the file is a table, and that its quotation marks are closed.</source>
        <translation>En «%1», la fila o el campo que empieza en la línea %2 supera el límite de %3 MB. Compruebe que el archivo sea una tabla y que sus comillas estén cerradas.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) put a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. They were kept as they are.</source>
        <translation>
            <numerusform>%n fila sitúa un valor de «%1» bajo un valor inusual de «%2»: allí «%3» está bajo «%4», y en las demás bajo «%5». Se conservó sin cambios.</numerusform>
            <numerusform>%n filas sitúan un valor de «%1» bajo un valor inusual de «%2»: allí «%3» está bajo «%4», y en las demás bajo «%5». Se conservaron sin cambios.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1 cannot be the header, because it is empty or too far down. Choose the line of the column names.</source>
        <translation>La línea %1 no puede ser el encabezado, porque está vacía o demasiado abajo. Elija la línea de los nombres de columna.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (línea %2)</translation>
    </message>
    <message>
        <source>%1 (lines %2)</source>
        <translation>%1 (líneas %2)</translation>
    </message>
    <message>
        <source>In “%1”, line %2 and many others have more fields than the header. Check the delimiter and the header line, and put values that contain the delimiter in quotation marks.</source>
        <translation>En «%1», la línea %2 y muchas otras tienen más campos que el encabezado. Compruebe el delimitador y la línea del encabezado, y ponga entre comillas los valores que contengan el delimitador.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too few fields were left out.</source>
        <translation>
            <numerusform>Se excluyó %n fila con campos de menos.</numerusform>
            <numerusform>Se excluyeron %n filas con campos de menos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too few fields, so their last cells are blank. They can be left out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n fila tiene campos de menos, así que sus últimas celdas quedan en blanco. Se puede excluir (--skip-ragged-rows).</numerusform>
            <numerusform>%n filas tienen campos de menos, así que sus últimas celdas quedan en blanco. Se pueden excluir (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too many fields were left out.</source>
        <translation>
            <numerusform>Se excluyó %n fila con campos de más.</numerusform>
            <numerusform>Se excluyeron %n filas con campos de más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct these rows, or leave them out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n fila tiene campos de más. Se ignoraron los últimos, y los demás pueden estar en columnas equivocadas. Corrija esta fila o exclúyala (--skip-ragged-rows).</numerusform>
            <numerusform>%n filas tienen campos de más. Se ignoraron los últimos, y los demás pueden estar en columnas equivocadas. Corrija estas filas o exclúyalas (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) below the table were left out as footnotes, such as %1. They can be kept (--keep-remarks).</source>
        <translation>
            <numerusform>Se excluyó %n fila de debajo de la tabla por ser una nota al pie: %1. Se puede conservar (--keep-remarks).</numerusform>
            <numerusform>Se excluyeron %n filas de debajo de la tabla por ser notas al pie, como %1. Se pueden conservar (--keep-remarks).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an earlier row exactly. They were kept.</source>
        <translation>
            <numerusform>%n fila repite exactamente una fila anterior. Se conservó.</numerusform>
            <numerusform>%n filas repiten exactamente una fila anterior. Se conservaron.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not numbers: %2. Their rows are kept, but add nothing to sums and means.</source>
        <translation>
            <numerusform>En «%1», %n celda no es un número: %2. Su fila se conserva, pero no cuenta en las sumas ni en las medias.</numerusform>
            <numerusform>En «%1», %n celdas no son números: %2. Sus filas se conservan, pero no cuentan en las sumas ni en las medias.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not dates: %2. Their rows are kept as groups of their own.</source>
        <translation>
            <numerusform>En «%1», %n celda no es una fecha: %2. Su fila se conserva como un grupo aparte.</numerusform>
            <numerusform>En «%1», %n celdas no son fechas: %2. Sus filas se conservan como grupos aparte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have a blank “%1”. They were kept, as the group “(blank)”.</source>
        <translation>
            <numerusform>%n fila tiene «%1» en blanco. Se conservó como el grupo «(en blanco)».</numerusform>
            <numerusform>%n filas tienen «%1» en blanco. Se conservaron como el grupo «(en blanco)».</numerusform>
        </translation>
    </message>
    <message>
        <source>The column “%1” has more than %2 different values, which is past the limit. Export the table without it.</source>
        <translation>La columna «%1» tiene más de %2 valores distintos, lo que supera el límite. Exporte la tabla sin ella.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Leyendo %1</translation>
    </message>
    <message>
        <source>There are more than %1 rows, which is past the limit. Load the table into a database and connect to that.</source>
        <translation>Hay más de %1 filas, lo que supera el límite. Cargue la tabla en una base de datos y conéctese a ella.</translation>
    </message>
    <message numerus="yes">
        <source>%n comment(s) or repeats of the header in “%1” were left out.</source>
        <translation>
            <numerusform>Se excluyó %n comentario o repetición del encabezado en «%1».</numerusform>
            <numerusform>Se excluyeron %n comentarios o repeticiones del encabezado en «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because it is not a measure. Choose one of %2.</source>
        <translation>No se puede calcular la variación de «%1», porque no es una medida. Elija entre %2.</translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because no column holds dates or years. If the periods are columns, unpivot them too.</source>
        <translation>No se puede calcular la variación de «%1», porque ninguna columna contiene fechas o años. Si los periodos son columnas, conviértalas también en filas.</translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because line %2 has the same keys and period as an earlier line. Remove one of the two.</source>
        <translation>No se puede calcular la variación de «%1», porque la línea %2 tiene las mismas claves y el mismo periodo que una línea anterior. Quite una de las dos.</translation>
    </message>
    <message>
        <source>Running totals were replaced with their change since the previous period: %1. The first period of each series is blank.</source>
        <translation>Los totales acumulados se sustituyeron por su variación desde el periodo anterior: %1. El primer periodo de cada serie queda en blanco.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are sums of other rows. They were kept, so their amounts count twice.</source>
        <translation>
            <numerusform>%n fila es la suma de otras filas. Se conservó, así que sus importes cuentan dos veces.</numerusform>
            <numerusform>%n filas son sumas de otras filas. Se conservaron, así que sus importes cuentan dos veces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are totals of other rows, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n fila es un total de otras filas y se excluyó. Se puede conservar (--keep-totals).</numerusform>
            <numerusform>%n filas son totales de otras filas y se excluyeron. Se pueden conservar (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts, so one or the other may be wrong.</source>
        <translation>
            <numerusform>%n de las filas de totales difiere de la suma de sus partes, así que puede haber un error en el total o en las partes.</numerusform>
            <numerusform>%n de las filas de totales difieren de la suma de sus partes, así que puede haber un error en el total o en las partes.</numerusform>
        </translation>
    </message>
    <message>
        <source>In “%1”, these cells were read as missing values: %2.</source>
        <translation>En «%1», estas celdas se leyeron como valores faltantes: %2.</translation>
    </message>
    <message>
        <source>“%1” was read as text, because it mixes numbers with other cells or units. To use it as a measure, set its type to number (--column-type).</source>
        <translation>«%1» se leyó como texto, porque mezcla números con otras celdas o unidades. Para usar la columna como medida, cambie su tipo a número (--column-type).</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n row(s) were joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. They can be kept apart (--keep-spellings).</source>
        <translation>
            <numerusform>En «%1», %n fila se unió a un grupo cuya clave solo difiere en mayúsculas, espacios o forma Unicode; por ejemplo, %2 a %3. Se puede mantener aparte (--keep-spellings).</numerusform>
            <numerusform>En «%1», %n filas se unieron a un grupo cuya clave solo difiere en mayúsculas, espacios o forma Unicode; por ejemplo, %2 a %3. Se pueden mantener aparte (--keep-spellings).</numerusform>
        </translation>
    </message>
    <message>
        <source>In “%1”, “%2” was read as the date %3, and the other cells likewise.</source>
        <translation>En «%1», «%2» se leyó como la fecha %3, y las demás celdas del mismo modo.</translation>
    </message>
    <message>
        <source>“%1” is grouped by day. The time of day can be kept (--keep-times).</source>
        <translation>«%1» se agrupa por día. Se puede conservar la hora del día (--keep-times).</translation>
    </message>
    <message>
        <source>The times in “%1” were converted to UTC. They can be taken as written (--ignore-time-zones).</source>
        <translation>Las horas de «%1» se convirtieron a UTC. Se pueden tomar tal como están escritas (--ignore-time-zones).</translation>
    </message>
    <message>
        <source>“%1” mixes the units %2. Its numbers were read as written, without conversion.</source>
        <translation>«%1» mezcla las unidades %2. Sus números se leyeron tal como están escritos, sin conversión.</translation>
    </message>
    <message>
        <source>“%1” holds percentages: 15% was read as 15.</source>
        <translation>«%1» contiene porcentajes: 15% se leyó como 15.</translation>
    </message>
    <message>
        <source>The numbers in “%1” were read without their unit, %2.</source>
        <translation>Los números de «%1» se leyeron sin su unidad, %2.</translation>
    </message>
    <message>
        <source>There is nothing to unpivot, because no two columns are named after years or dates. Check the header line, or import the file as it is.</source>
        <translation>No hay nada que convertir en filas, porque no hay dos columnas con nombre de año o de fecha. Compruebe la línea del encabezado o importe el archivo tal como está.</translation>
    </message>
    <message>
        <source>Unpivoting needs two different names for the new columns, such as year and value.</source>
        <translation>Para convertir columnas en filas hacen falta dos nombres distintos para las nuevas columnas, como año y valor.</translation>
    </message>
    <message>
        <source>The column “%1” was left out, since unpivoting would repeat it for every period. It can be kept (--keep-totals).</source>
        <translation>Se excluyó la columna «%1», ya que al convertir las columnas en filas se repetiría en cada periodo. Se puede conservar (--keep-totals).</translation>
    </message>
    <message>
        <source>There is nothing to unpivot, because the columns %1 are empty.</source>
        <translation>No hay nada que convertir en filas, porque las columnas %1 están vacías.</translation>
    </message>
    <message>
        <source>The workbook “%1” is damaged or cut short. Open it in a spreadsheet program and save it again.</source>
        <translation>El libro «%1» está dañado o incompleto. Ábralo en un programa de hojas de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
        <source>Reading the sheet %1</source>
        <translation>Leyendo la hoja %1</translation>
    </message>
    <message>
        <source>“%1” is a zip archive or a document, but not an .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.</source>
        <translation>«%1» es un archivo zip o un documento, pero no un libro .xlsx. Descomprímalo o guarde la tabla como .xlsx o CSV.</translation>
    </message>
    <message>
        <source>“%1” has no sheet “%2”. Choose one of %3.</source>
        <translation>«%1» no tiene ninguna hoja «%2». Elija entre %3.</translation>
    </message>
    <message>
        <source>It names no data.</source>
        <translation>No indica ningún origen de datos.</translation>
    </message>
    <message>
        <source>Cannot open the analysis “%1”: %2. Check its name and your permissions.</source>
        <translation>No se puede abrir el análisis «%1»: %2. Compruebe el nombre y los permisos.</translation>
    </message>
    <message>
        <source>“%1” is damaged or is not a Reptile analysis. Open a copy of it, or the data file itself.</source>
        <translation>«%1» está dañado o no es un análisis de Reptile. Abra una copia o el propio archivo de datos.</translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Reptile, in format version %2; this one reads up to version %3. Update Reptile to open it.</source>
        <translation>«%1» se guardó con un Reptile más reciente, en la versión %2 del formato; este lee hasta la versión %3. Actualice Reptile para abrirlo.</translation>
    </message>
    <message>
        <source>The analysis “%1” is damaged. %2 Correct the file, or open the data file itself.</source>
        <translation>El análisis «%1» está dañado. %2 Corrija el archivo o abra el propio archivo de datos.</translation>
    </message>
    <message>
        <source>Cannot write “%1”, because it is not an ordinary file. Choose another name.</source>
        <translation>No se puede escribir «%1», porque no es un archivo normal. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2. Nothing was changed. Choose a folder that exists, that you may write to and that has free space.</source>
        <translation>No se puede escribir «%1»: %2. No se cambió nada. Elija una carpeta que exista, en la que pueda escribir y que tenga espacio libre.</translation>
    </message>
    <message>
        <source>Cannot create the folder “%1”. Choose a place that you may write to.</source>
        <translation>No se puede crear la carpeta «%1». Elija un lugar en el que pueda escribir.</translation>
    </message>
    <message>
        <source>“%1” holds the data of this analysis, which Reptile never changes. Choose another name.</source>
        <translation>«%1» contiene los datos de este análisis, que Reptile nunca modifica. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Writing records</source>
        <translation>Escribiendo registros</translation>
    </message>
    <message>
        <source>The field “%1” is missing or has a value that is not allowed.</source>
        <translation>El campo «%1» falta o tiene un valor no permitido.</translation>
    </message>
    <message>
        <source>The name “%1” does not say which kind of report to write. End it with .pdf, .html, .csv or .json.</source>
        <translation>El nombre «%1» no indica qué tipo de informe escribir. Termínelo en .pdf, .html, .csv o .json.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Intervalo del 95&#xa0;%</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>Su valor es %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a range</comment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>%1 lists neighbours.</source>
        <translation>%1 es una lista de vecinos.</translation>
    </message>
    <message>
        <source>%1 adds %2. Joined on %3, it matches %4 of %5 groups.</source>
        <translation>%1 añade %2. Se une por %3 y coincide con %4 de %5 grupos.</translation>
    </message>
    <message>
        <source>After repair</source>
        <translation>Tras corregir</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Estadístico</translation>
    </message>
    <message>
        <source>A synthetic survey in which farmers rate drought severity from 1 to 10. In the drought of 1986 the district of Ofla looks too low. All numbers are generated.</source>
        <translation>Una encuesta sintética en la que los agricultores califican la gravedad de la sequía de 1 a 10. En la sequía de 1986, el valor del distrito de Ofla parece demasiado bajo. Todas las cifras son generadas.</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>Comprobando %1</translation>
    </message>
    <message>
        <source>The file “%1” is no longer where it was when the analysis was saved.</source>
        <translation>El archivo «%1» ya no está donde estaba cuando se guardó el análisis.</translation>
    </message>
    <message>
        <source>The file “%1” has changed since the analysis was saved, so the results may differ.</source>
        <translation>El archivo «%1» ha cambiado desde que se guardó el análisis, así que los resultados pueden ser distintos.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(en blanco)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>quotation marks around a name or value</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>There is no level “%1”, because the column “%2” does not hold dates. Use the column itself, or import it as dates.</source>
        <translation>No existe el nivel «%1», porque la columna «%2» no contiene fechas. Use la propia columna o impórtela como fechas.</translation>
    </message>
    <message>
        <source>There is no column “%1”. Did you mean %2?</source>
        <translation>No existe la columna «%1». ¿Quiso decir %2?</translation>
    </message>
    <message>
        <source>There is no column “%1”. Choose one of %2.</source>
        <translation>No existe la columna «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>%1 M</source>
        <comment>millions</comment>
        <translation>%1 M</translation>
    </message>
    <message>
        <source>%1 bn</source>
        <comment>thousands of millions</comment>
        <translation>%1 mil M</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <comment>a statistic by a level</comment>
        <translation>%1 por %2</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Demasiado bajo</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Demasiado alto</translation>
    </message>
    <message>
        <source>%1 (log scale)</source>
        <translation>%1 (escala logarítmica)</translation>
    </message>
    <message>
        <source>Expected range</source>
        <translation>Intervalo esperado</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Sospechoso</translation>
    </message>
    <message>
        <source>Peers</source>
        <translation>Grupos similares</translation>
    </message>
    <message>
        <source>Peers, scaled</source>
        <translation>Similares, a escala</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>Otras partes</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>Sin explicar</translation>
    </message>
    <message>
        <source>From usual to observed</source>
        <translation>De lo habitual a lo observado</translation>
    </message>
    <message>
        <source>Data files (%1)</source>
        <translation>Archivos de datos (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos los archivos (%1)</translation>
    </message>
    <message>
        <source>The group&apos;s value one period earlier</source>
        <translation>El valor del grupo un periodo antes</translation>
    </message>
    <message>
        <source>The group&apos;s value seven periods earlier</source>
        <translation>El valor del grupo siete periodos antes</translation>
    </message>
    <message>
        <source>The group&apos;s mean over the three periods before</source>
        <translation>La media del grupo en los tres periodos anteriores</translation>
    </message>
    <message>
        <source>The mean of the other groups in the same %1</source>
        <translation>La media de los demás grupos con igual %1</translation>
    </message>
    <message>
        <source>The median of the other groups in the same %1</source>
        <translation>La mediana de los demás grupos con igual %1</translation>
    </message>
    <message>
        <source>The mean of the neighbours of each %1</source>
        <translation>La media de los vecinos de cada %1</translation>
    </message>
    <message>
        <source>The logarithm of %1</source>
        <translation>El logaritmo de %1</translation>
    </message>
    <message>
        <source>The value of %1 one period earlier</source>
        <translation>El valor de %1 un periodo antes</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of the language of this translation</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The table shows the first %1 of %2.</source>
        <translation>La tabla muestra las primeras %1 filas de %2.</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>Likeliest group</source>
        <translation>Grupo más probable</translation>
    </message>
    <message numerus="yes">
        <source>After repairing %n groups</source>
        <translation>
            <numerusform>Tras corregir %n grupo</numerusform>
            <numerusform>Tras corregir %n grupos</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1: %2, by %3</source>
        <translation>Paso %1: %2, por %3</translation>
    </message>
    <message>
        <source>First %1 of %2</source>
        <translation>Primeros %1 de %2</translation>
    </message>
    <message>
        <source>Also tried, by %1: %2</source>
        <translation>También se probó por %1: %2</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Cómo se encontró</translation>
    </message>
    <message>
        <source>“After repair” is the value in the complaint if that one group were as expected. The higher its score, the likelier a group is the cause. Groups in bold are suspicious.</source>
        <translation>«Tras corregir» es el valor que tendría la cifra objetada si solo ese grupo tuviera su valor esperado. Cuanto mayor es la puntuación de un grupo, más probable es que sea la causa. Los grupos en negrita son sospechosos.</translation>
    </message>
    <message>
        <source>The evidence</source>
        <translation>La evidencia</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>The records of %1</source>
        <translation>Los registros de %1</translation>
    </message>
    <message>
        <source>Suspicious groups</source>
        <translation>Grupos sospechosos</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>En palabras</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Descartado</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Sin valorar</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Judgement</source>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Repaired as a what-if</source>
        <translation>Corregido en la simulación</translation>
    </message>
    <message>
        <source>Assumed value</source>
        <translation>Valor supuesto</translation>
    </message>
    <message>
        <source>Scan of %1</source>
        <translation>Rastreo de %1</translation>
    </message>
    <message>
        <source>Data file</source>
        <translation>Archivo de datos</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de datos</translation>
    </message>
    <message>
        <source>Hierarchies</source>
        <translation>Jerarquías</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtros</translation>
    </message>
    <message>
        <source>Auxiliary data</source>
        <translation>Datos auxiliares</translation>
    </message>
    <message>
        <source>Custom features</source>
        <translation>Predictores personalizados</translation>
    </message>
    <message>
        <source>Notes on the data</source>
        <translation>Notas sobre los datos</translation>
    </message>
    <message>
        <source>Expected values are taken from %1 instead of a model.</source>
        <translation>Los valores esperados se toman de %1 y no de un modelo.</translation>
    </message>
    <message>
        <source>As published: a model of comparable groups gives each group&apos;s expected value, and groups are ranked by how far their repair resolves the complaint.</source>
        <translation>Como se publicó: un modelo de grupos comparables da el valor esperado de cada grupo, y los grupos se ordenan según cuánto resuelve la objeción corregirlos.</translation>
    </message>
    <message>
        <source>Features: %1.</source>
        <translation>Predictores: %1.</translation>
    </message>
    <message>
        <source>The fit did not converge, so take its values with care.</source>
        <translation>El ajuste no convergió, así que tome sus valores con cautela.</translation>
    </message>
    <message>
        <source>Data and method</source>
        <translation>Datos y método</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>To repeat this analysis, save it as a .reptile file and open that.</source>
        <translation>Para repetir este análisis, guárdelo como archivo .reptile y abra ese archivo.</translation>
    </message>
    <message>
        <source>To repeat it, run this in the folder of the data</source>
        <translation>Para repetirlo, ejecute esto en la carpeta de los datos</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open data files or a saved analysis</source>
        <translation>Abrir archivos de datos o un análisis guardado</translation>
    </message>
    <message>
        <source>Open the sa&amp;mple</source>
        <translation>Abrir el eje&amp;mplo</translation>
    </message>
    <message>
        <source>A synthetic drought survey with one error to find</source>
        <translation>Una encuesta sintética sobre la sequía, con un error por encontrar</translation>
    </message>
    <message>
        <source>Connect to &amp;database…</source>
        <translation>Conectar a una &amp;base de datos…</translation>
    </message>
    <message>
        <source>&amp;Import settings and hierarchies…</source>
        <translation>Ajustes de &amp;importación y jerarquías…</translation>
    </message>
    <message>
        <source>Re&amp;load the data</source>
        <translation>Recargar los &amp;datos</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save the analysis</source>
        <translation>Guardar el análisis</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>&amp;Exportar informe…</translation>
    </message>
    <message>
        <source>Export the sca&amp;n…</source>
        <translation>Exportar el ras&amp;treo…</translation>
    </message>
    <message>
        <source>Expor&amp;t records…</source>
        <translation>E&amp;xportar registros…</translation>
    </message>
    <message>
        <source>Write the selected group&apos;s records as CSV, with their line numbers</source>
        <translation>Guardar los registros del grupo seleccionado como CSV, con sus números de línea</translation>
    </message>
    <message>
        <source>Export the &amp;fitted models…</source>
        <translation>Exportar los modelos aj&amp;ustados…</translation>
    </message>
    <message>
        <source>Too &amp;high</source>
        <translation>Demasiado &amp;alto</translation>
    </message>
    <message>
        <source>Find out why this number is too high</source>
        <translation>Averiguar por qué esta cifra es demasiado alta</translation>
    </message>
    <message>
        <source>Too &amp;low</source>
        <translation>Demasiado &amp;bajo</translation>
    </message>
    <message>
        <source>Find out why this number is too low</source>
        <translation>Averiguar por qué esta cifra es demasiado baja</translation>
    </message>
    <message>
        <source>Should &amp;be…</source>
        <translation>Debería &amp;ser…</translation>
    </message>
    <message>
        <source>Give the right value, and find out what makes the difference</source>
        <translation>Indicar el valor correcto y averiguar a qué se debe la diferencia</translation>
    </message>
    <message>
        <source>&amp;Edit the complaint…</source>
        <translation>&amp;Editar la objeción…</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>Cle&amp;ar the complaint</source>
        <translation>&amp;Quitar la objeción</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Bac&amp;k to the complaint</source>
        <translation>&amp;Volver a la objeción</translation>
    </message>
    <message>
        <source>&amp;Drill down</source>
        <translation>&amp;Desglosar</translation>
    </message>
    <message>
        <source>Go one level down, into the selected group</source>
        <translation>Bajar un nivel, al grupo seleccionado</translation>
    </message>
    <message>
        <source>&amp;Follow to the end</source>
        <translation>Seguir hasta el &amp;final</translation>
    </message>
    <message>
        <source>Keep drilling into the culprit for as long as the evidence holds</source>
        <translation>Seguir desglosando el grupo responsable mientras la evidencia lo respalde</translation>
    </message>
    <message>
        <source>Go &amp;up one step</source>
        <translation>S&amp;ubir un paso</translation>
    </message>
    <message>
        <source>&amp;Scan for errors</source>
        <translation>&amp;Rastrear errores</translation>
    </message>
    <message>
        <source>Look for suspicious groups everywhere, without a complaint</source>
        <translation>Buscar grupos sospechosos en todas partes, sin una objeción</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Ver por qué</translation>
    </message>
    <message>
        <source>Show the records</source>
        <translation>Ver los registros</translation>
    </message>
    <message>
        <source>&amp;Confirm</source>
        <translation>&amp;Confirmar</translation>
    </message>
    <message>
        <source>Mark the selected group as a real error</source>
        <translation>Marcar el grupo seleccionado como un error real</translation>
    </message>
    <message>
        <source>Dis&amp;miss</source>
        <translation>Descar&amp;tar</translation>
    </message>
    <message>
        <source>Mark the selected group as correct</source>
        <translation>Marcar el grupo seleccionado como correcto</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>&amp;Nota…</translation>
    </message>
    <message>
        <source>Write a note on the selected group, for the report</source>
        <translation>Escribir una nota sobre el grupo seleccionado, para el informe</translation>
    </message>
    <message>
        <source>What if &amp;repaired?</source>
        <translation>¿&amp;Y si se corrige?</translation>
    </message>
    <message>
        <source>See the totals and the next suspect as if this group were as expected. Your file is not changed.</source>
        <translation>Ver los totales y el siguiente sospechoso como si este grupo tuviera su valor esperado. Su archivo no se modifica.</translation>
    </message>
    <message>
        <source>Repair the &amp;joint suspects</source>
        <translation>Corregir los sos&amp;pechosos conjuntos</translation>
    </message>
    <message>
        <source>See the totals as if all joint suspects were as expected. Your file is not changed.</source>
        <translation>Ver los totales como si todos los sospechosos conjuntos tuvieran su valor esperado. Su archivo no se modifica.</translation>
    </message>
    <message>
        <source>End the &amp;what-if</source>
        <translation>Ter&amp;minar la simulación</translation>
    </message>
    <message>
        <source>&amp;Copy records</source>
        <translation>&amp;Copiar registros</translation>
    </message>
    <message>
        <source>Copy the selected records, or all, with their line numbers</source>
        <translation>Copiar los registros seleccionados, o todos, con sus números de línea</translation>
    </message>
    <message>
        <source>&amp;Search groups</source>
        <translation>&amp;Buscar grupos</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>&amp;Filtrar…</translation>
    </message>
    <message>
        <source>Leave rows out of the whole analysis</source>
        <translation>Excluir filas de todo el análisis</translation>
    </message>
    <message>
        <source>Remo&amp;ve filters</source>
        <translation>&amp;Quitar filtros</translation>
    </message>
    <message>
        <source>Add a &amp;table…</source>
        <translation>Añadir una &amp;tabla…</translation>
    </message>
    <message>
        <source>Add auxiliary data that could explain the numbers</source>
        <translation>Añadir datos auxiliares que puedan explicar las cifras</translation>
    </message>
    <message>
        <source>&amp;New feature…</source>
        <translation>Nuevo &amp;predictor…</translation>
    </message>
    <message>
        <source>Add a clue of your own, from a template or a formula</source>
        <translation>Añadir una pista propia, a partir de una plantilla o una fórmula</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>&amp;Side panel</source>
        <translation>Panel &amp;lateral</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>Panel &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutorial</translation>
    </message>
    <message>
        <source>The &amp;window and its keys</source>
        <translation>La &amp;ventana y sus teclas</translation>
    </message>
    <message>
        <source>&amp;About Reptile</source>
        <translation>&amp;Acerca de Reptile</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Contraseña de %1:</translation>
    </message>
    <message>
        <source>That was refused. Password for %1:</source>
        <translation>Se rechazó la contraseña. Contraseña de %1:</translation>
    </message>
    <message>
        <source>In the database address, %1 must be a whole number from 1 to %2.</source>
        <translation>En la dirección de la base de datos, %1 debe ser un número entero de 1 a %2.</translation>
    </message>
    <message>
        <source>In the database address, sslmode must be verify-full or disable, because certificates are always verified. To trust a private authority, add sslrootcert=FILE.</source>
        <translation>En la dirección de la base de datos, sslmode debe ser verify-full o disable, porque los certificados siempre se verifican. Para confiar en una autoridad privada, añada sslrootcert=FILE.</translation>
    </message>
    <message>
        <source>The database address has an unknown option. Choose from sslmode, sslrootcert, timeout and max_groups.</source>
        <translation>La dirección de la base de datos tiene una opción desconocida. Elija entre sslmode, sslrootcert, timeout y max_groups.</translation>
    </message>
    <message>
        <source>The database address must have the form postgresql://user@host:port/database or clickhouse://user@host:port/database.</source>
        <translation>La dirección de la base de datos debe tener la forma postgresql://usuario@host:puerto/base o clickhouse://usuario@host:puerto/base.</translation>
    </message>
    <message>
        <source>Leave the password out of the database address. Type it when asked, or set REPTILE_DATABASE_PASSWORD.</source>
        <translation>No incluya la contraseña en la dirección de la base de datos. Escríbala cuando se le pida o defina REPTILE_DATABASE_PASSWORD.</translation>
    </message>
    <message>
        <source>No certificate could be read from “%1”. Name a PEM file.</source>
        <translation>No se pudo leer ningún certificado de «%1». Indique un archivo PEM.</translation>
    </message>
    <message>
        <source>The ClickHouse profile of %1 has %2 = %3, which can give partial answers, and does not allow changing it. Ask for %2 = %4, or for readonly = 2.</source>
        <translation>El perfil de ClickHouse de %1 tiene %2 = %3, lo que puede dar respuestas parciales, y no permite cambiarlo. Solicite %2 = %4 o readonly = 2.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>No respondió a tiempo.</translation>
    </message>
    <message>
        <source>“%1” has more than %2 different values, which is too many to select one of them in a database. Choose a coarser level.</source>
        <translation>«%1» tiene más de %2 valores distintos, demasiados para seleccionar uno de ellos en una base de datos. Elija un nivel más general.</translation>
    </message>
    <message>
        <source>The server refused the user name or the password of %1.</source>
        <translation>El servidor rechazó el nombre de usuario o la contraseña de %1.</translation>
    </message>
    <message>
        <source>The server needs a password for %1. Type it when asked, or set REPTILE_DATABASE_PASSWORD.</source>
        <translation>El servidor necesita una contraseña para %1. Escríbala cuando se le pida o defina REPTILE_DATABASE_PASSWORD.</translation>
    </message>
    <message>
        <source>Could not connect to %1. Check the address and that the server is running. (%2)</source>
        <translation>No se pudo conectar a %1. Compruebe la dirección y que el servidor esté en funcionamiento. (%2)</translation>
    </message>
    <message>
        <source>The certificate of %1 could not be verified, so nothing was sent. Check the host name, or name the file of its authority (sslrootcert=FILE). (%2)</source>
        <translation>No se pudo verificar el certificado de %1, así que no se envió nada. Compruebe el nombre del host o indique el archivo de su autoridad (sslrootcert=FILE). (%2)</translation>
    </message>
    <message>
        <source>The connection to %1 was lost before the answer was complete. Try again. (%2)</source>
        <translation>Se perdió la conexión con %1 antes de recibir toda la respuesta. Inténtelo de nuevo. (%2)</translation>
    </message>
    <message numerus="yes">
        <source>The query to %1 timed out and was cancelled. Add a filter, or allow more than %n second(s) (timeout=SECONDS in the address).</source>
        <translation>
            <numerusform>La consulta a %1 agotó el tiempo de espera y se canceló. Añada un filtro o permita más de %n segundo (timeout=SECONDS en la dirección).</numerusform>
            <numerusform>La consulta a %1 agotó el tiempo de espera y se canceló. Añada un filtro o permita más de %n segundos (timeout=SECONDS en la dirección).</numerusform>
        </translation>
    </message>
    <message>
        <source>The server %1 could not answer: %2</source>
        <translation>El servidor %1 no pudo responder: %2</translation>
    </message>
    <message>
        <source>A shard behind %1 does not answer. No result is shown, because its rows would be missing. Try again when it is back. (%2)</source>
        <translation>Un fragmento (shard) de %1 no responde. No se muestra ningún resultado, porque faltarían sus filas. Inténtelo de nuevo cuando esté disponible. (%2)</translation>
    </message>
    <message>
        <source>The answer of the server cannot be read. Check that the address names the right kind of server and its port.</source>
        <translation>No se puede leer la respuesta del servidor. Compruebe que la dirección indique el tipo de servidor y el puerto correctos.</translation>
    </message>
    <message>
        <source>The answer of the server is larger than 2 GiB. Add a filter, or choose coarser levels.</source>
        <translation>La respuesta del servidor supera los 2 GiB. Añada un filtro o elija niveles más generales.</translation>
    </message>
    <message>
        <source>Of the import options, only --keep-times and --ignore-time-zones apply to a database. To change types or reshape a table, create a view on the server and connect to that.</source>
        <translation>De las opciones de importación, solo --keep-times y --ignore-time-zones se aplican a una base de datos. Para cambiar los tipos o la forma de una tabla, cree una vista en el servidor y conéctese a ella.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead.</source>
        <translation>La columna «%1» no contiene números, así que no puede ser una medida. Cuente las filas en su lugar.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.</source>
        <translation>La columna «%1» no contiene números, así que no puede ser una medida. Elija entre %2.</translation>
    </message>
    <message>
        <source>Grouping by %1 gives more than %2 groups, which is the limit for a database. Add a filter, choose coarser levels, or raise the limit (max_groups=N in the address).</source>
        <translation>Agrupar por %1 da más de %2 grupos, que es el límite para una base de datos. Añada un filtro, elija niveles más generales o aumente el límite (max_groups=N en la dirección).</translation>
    </message>
    <message>
        <source>Connecting to %1</source>
        <translation>Conectando a %1</translation>
    </message>
    <message>
        <source>At most %1 records can be read from a database at once. Ask for fewer.</source>
        <translation>De una base de datos se pueden leer como máximo %1 registros a la vez. Pida menos.</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install it (libqt6sql6-psql on Debian).</source>
        <translation>Falta el controlador de PostgreSQL de Qt. Instálelo (libqt6sql6-psql en Debian).</translation>
    </message>
    <message>
        <source>PostgreSQL 12 or later is needed, because earlier versions compute spreads inaccurately.</source>
        <translation>Se necesita PostgreSQL 12 o posterior, porque las versiones anteriores calculan las dispersiones con poca precisión.</translation>
    </message>
    <message>
        <source>There is no table “%1”, nor any other that %2 may read. Check the name of the database.</source>
        <translation>No existe la tabla «%1», ni ninguna otra que %2 pueda leer. Compruebe el nombre de la base de datos.</translation>
    </message>
    <message>
        <source>There is no table “%1”. Choose one of %2.</source>
        <translation>No existe la tabla «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>The table “%1” has no column that %2 may read.</source>
        <translation>La tabla «%1» no tiene ninguna columna que %2 pueda leer.</translation>
    </message>
    <message>
        <source>A few rows put a “%1” under an unusual “%2”. They were kept as they are.</source>
        <translation>Unas pocas filas sitúan un valor de «%1» bajo un valor inusual de «%2». Se conservaron sin cambios.</translation>
    </message>
    <message>
        <source>In some rows “%1” is NULL or empty. They were kept, as the group “(blank)”.</source>
        <translation>En algunas filas, «%1» es NULL o está en blanco. Se conservaron como el grupo «(en blanco)».</translation>
    </message>
    <message>
        <source>Counting the rows</source>
        <translation>Contando las filas</translation>
    </message>
    <message>
        <source>The table has no rows. Choose another one.</source>
        <translation>La tabla no tiene filas. Elija otra.</translation>
    </message>
    <message>
        <source>All data</source>
        <translation>Todos los datos</translation>
    </message>
    <message>
        <source>all data</source>
        <translation>todos los datos</translation>
    </message>
    <message>
        <source>The %1 in %2 is too high.</source>
        <translation>La %1 en %2 es demasiado alta.</translation>
    </message>
    <message>
        <source>The %1 in %2 is too low.</source>
        <translation>La %1 en %2 es demasiado baja.</translation>
    </message>
    <message>
        <source>The %1 in %2 should be %3.</source>
        <translation>La %1 en %2 debería ser %3.</translation>
    </message>
    <message>
        <source>It has no rows here, although it has some in comparable groups or periods.</source>
        <translation>Aquí no tiene filas, aunque sí las tiene en grupos o periodos comparables.</translation>
    </message>
    <message>
        <source>It has rows here, but none of them has a value of %1.</source>
        <translation>Aquí tiene filas, pero ninguna tiene un valor de %1.</translation>
    </message>
    <message>
        <source>It is exactly 0, which often means that nothing was reported.</source>
        <translation>Es exactamente 0, lo que suele significar que no se reportó nada.</translation>
    </message>
    <message>
        <source>About %1 of its rows seem to be missing.</source>
        <translation>Parece que faltan alrededor de %1 de sus filas.</translation>
    </message>
    <message>
        <source>Exact copies of other rows make up %1 of its %2 rows.</source>
        <translation>Filas que son copias exactas de otras: %1 de %2.</translation>
    </message>
    <message>
        <source>It exactly repeats its value from %1, as a stale report would.</source>
        <translation>Repite exactamente su valor de %1, como ocurriría con un dato sin actualizar.</translation>
    </message>
    <message>
        <source>One record, with the value %1, accounts for it; the others average %2.</source>
        <translation>Se debe a un solo registro de %1; los demás promedian %2.</translation>
    </message>
    <message>
        <source>It reported little or nothing from %1 on, so this looks like a backlog.</source>
        <translation>Reportó poco o nada desde %1, así que parecen datos atrasados que llegaron juntos.</translation>
    </message>
    <message>
        <source>It is about 10 times too large, as with one digit too many.</source>
        <translation>Es unas 10 veces mayor de lo debido, como si le sobrara un dígito.</translation>
    </message>
    <message>
        <source>It is about 10 times too small, as with one digit too few.</source>
        <translation>Es unas 10 veces menor de lo debido, como si le faltara un dígito.</translation>
    </message>
    <message>
        <source>It is about %1 times too large, as if it were in another unit.</source>
        <translation>Es unas %1 veces mayor de lo debido, como si estuviera en otra unidad.</translation>
    </message>
    <message>
        <source>It is about %1 times too small, as if it were in another unit.</source>
        <translation>Es unas %1 veces menor de lo debido, como si estuviera en otra unidad.</translation>
    </message>
    <message>
        <source>It has been off since %1.</source>
        <translation>Se desvía desde %1.</translation>
    </message>
    <message>
        <source>It is off from %1 to %2.</source>
        <translation>Se desvía desde %1 hasta %2.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>%1: there is no expected value.</source>
        <translation>%1: no hay valor esperado.</translation>
    </message>
    <message>
        <source>%1 has no rows; its %2 should be about %3.</source>
        <translation>%1 no tiene filas; su %2 debería ser de alrededor de %3.</translation>
    </message>
    <message>
        <source>%1: %2 is %3.</source>
        <translation>%1: la %2 es %3.</translation>
    </message>
    <message>
        <source>That closes %1 of the gap.</source>
        <translation>Eso cubre el %1 de la diferencia.</translation>
    </message>
    <message>
        <source>By %1, %2 groups stand out: %3.</source>
        <translation>Por %1, destacan %2 grupos: %3.</translation>
    </message>
    <message>
        <source>They are the majority, but the others agree with the other periods or the auxiliary data.</source>
        <translation>Son la mayoría, pero los demás concuerdan con los otros periodos o con los datos auxiliares.</translation>
    </message>
    <message>
        <source>There are too few groups of %1 to tell what is normal. More periods or an auxiliary table would help.</source>
        <translation>Hay muy pocos grupos de %1 para saber qué es lo normal. Ayudaría tener más periodos o una tabla auxiliar.</translation>
    </message>
    <message>
        <source>No single %1 explains this: %2 of the %3 are high together.</source>
        <translation>Ningún grupo de %1 lo explica por sí solo: %2 de los %3 están altos a la vez.</translation>
    </message>
    <message>
        <source>No single %1 explains this: %2 of the %3 are low together.</source>
        <translation>Ningún grupo de %1 lo explica por sí solo: %2 de los %3 están bajos a la vez.</translation>
    </message>
    <message>
        <source>There is only one %1 here, so this drill narrows nothing down.</source>
        <translation>Aquí solo hay un grupo de %1, así que este desglose no acota nada.</translation>
    </message>
    <message>
        <source>No %1 stands out from what the model expects.</source>
        <translation>Ningún grupo de %1 se aparta de lo que espera el modelo.</translation>
    </message>
    <message>
        <source>The data has no hierarchy to drill into. Name the columns that group its rows.</source>
        <translation>Los datos no tienen ninguna jerarquía que desglosar. Indique las columnas que agrupan sus filas.</translation>
    </message>
    <message>
        <source>%1 is at the last level of “%2”, so nothing is left to drill there. Try another hierarchy, or look at its records.</source>
        <translation>%1 está en el último nivel de «%2», así que ahí no queda nada que desglosar. Pruebe otra jerarquía o revise sus registros.</translation>
    </message>
    <message>
        <source>%1 is at the last level of every hierarchy, so nothing is left to drill. Look at its records, or complain about a larger group.</source>
        <translation>%1 está en el último nivel de todas las jerarquías, así que no queda nada que desglosar. Revise sus registros o plantee una objeción sobre un grupo más amplio.</translation>
    </message>
    <message>
        <source>%1 has no rows, so there is nothing to drill into. Complain about the group above it.</source>
        <translation>%1 no tiene filas, así que no hay nada que desglosar. Plantee una objeción sobre el grupo superior.</translation>
    </message>
    <message>
        <source>The %1 in %2 is undefined, for lack of values. Complain about the number of rows, or about a larger group.</source>
        <translation>La %1 en %2 no está definida por falta de valores. Plantee una objeción sobre la cantidad de filas o sobre un grupo más amplio.</translation>
    </message>
    <message>
        <source>The target of a “should be” complaint must be a finite number.</source>
        <translation>El valor correcto debe ser un número finito.</translation>
    </message>
    <message>
        <source>The %1 in %2 is already %3. Give the value that it should have instead.</source>
        <translation>La %1 en %2 ya es %3. Indique el valor que debería tener.</translation>
    </message>
    <message>
        <source>Rows with a blank %1 may belong to %2: there are %3, and their %4 is %5.</source>
        <translation>Las filas con %1 en blanco podrían pertenecer a %2: hay %3, y su %4 es %5.</translation>
    </message>
    <message>
        <source>%1 matches %2 of %3 groups; the others get its average. The first without a match is %4.</source>
        <translation>%1 coincide con %2 de %3 grupos; los demás reciben su media. El primero sin coincidencia es %4.</translation>
    </message>
    <message>
        <source>%1 has several rows for %2 of its keys. They are combined into one value each.</source>
        <translation>%1 tiene varias filas para %2 de sus claves. Se combinan en un solo valor por clave.</translation>
    </message>
    <message>
        <source>The model by %1 did not converge, so its expected values are approximate.</source>
        <translation>El modelo por %1 no convergió, así que sus valores esperados son aproximados.</translation>
    </message>
    <message>
        <source>No feature of these drills is called “%1”. Their features are %2.</source>
        <translation>Ningún predictor de estos desgloses se llama «%1». Sus predictores son %2.</translation>
    </message>
    <message>
        <source>This statistic needs a measure. Name a numeric column, or count the rows.</source>
        <translation>Este estadístico necesita una medida. Indique una columna numérica o cuente las filas.</translation>
    </message>
    <message>
        <source>A ratio needs a second numeric column to divide by.</source>
        <translation>Una razón necesita una segunda columna numérica por la que dividir.</translation>
    </message>
    <message>
        <source>“%1” is blank in every row. Choose another measure, or count the rows.</source>
        <translation>«%1» está en blanco en todas las filas. Elija otra medida o cuente las filas.</translation>
    </message>
    <message>
        <source>“%1” is %2 in every row, so no group can stand out. Choose another measure, or count the rows.</source>
        <translation>«%1» vale %2 en todas las filas, así que ningún grupo puede destacar. Elija otra medida o cuente las filas.</translation>
    </message>
    <message>
        <source>Comparing the groups of %1</source>
        <translation>Comparando los grupos de %1</translation>
    </message>
    <message>
        <source>There is only one group of %1, so there is nothing to compare it with. Add a hierarchy, or remove a filter.</source>
        <translation>Solo hay un grupo de %1, así que no hay nada con qué compararlo. Añada una jerarquía o quite un filtro.</translation>
    </message>
    <message>
        <source>It has no value for any group of this view.</source>
        <translation>No tiene valor para ningún grupo de esta vista.</translation>
    </message>
    <message>
        <source>The repair model gave %1 values for %2 groups. It must give one for each.</source>
        <translation>El modelo de corrección dio %1 valores para %2 grupos. Debe dar uno por grupo.</translation>
    </message>
    <message>
        <source>“%1” gives no expected values by %2. %3</source>
        <translation>«%1» no da valores esperados por %2. %3</translation>
    </message>
    <message>
        <source>Linear, with added data</source>
        <translation>Lineal, con datos añadidos</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Multi-level, with added data</source>
        <translation>Multinivel, con datos añadidos</translation>
    </message>
    <message>
        <source>Multi-level</source>
        <translation>Multinivel</translation>
    </message>
    <message>
        <source>The added data explains these groups exactly. Check that it is not a copy of the measure.</source>
        <translation>Los datos añadidos explican estos grupos con exactitud. Compruebe que no sean una copia de la medida.</translation>
    </message>
    <message>
        <source>The added data does not help in this drill.</source>
        <translation>Los datos añadidos no ayudan en este desglose.</translation>
    </message>
    <message>
        <source>No model was fitted, so there is nothing to compare.</source>
        <translation>No se ajustó ningún modelo, así que no hay nada que comparar.</translation>
    </message>
    <message>
        <source>There is no group %1: these keys never occur together. Check which parent the last one has.</source>
        <translation>No existe el grupo %1: estas claves nunca aparecen juntas. Compruebe a qué grupo superior pertenece la última.</translation>
    </message>
    <message>
        <source>Several groups are called “%1”: %2. Name the parent too.</source>
        <translation>Varios grupos se llaman «%1»: %2. Indique también el grupo superior.</translation>
    </message>
    <message>
        <source>The group names two values of %1. Choose one, or use a filter to keep both.</source>
        <translation>El grupo nombra dos valores de %1. Elija uno o use un filtro para conservar ambos.</translation>
    </message>
    <message>
        <source>No row has “%1” as its %2. The nearest values are %3.</source>
        <translation>Ninguna fila tiene «%1» como %2. Los valores más parecidos son %3.</translation>
    </message>
    <message>
        <source>There is only one group, so there is nothing to compare it with. Add a hierarchy, or remove a filter.</source>
        <translation>Solo hay un grupo, así que no hay nada con qué compararlo. Añada una jerarquía o quite un filtro.</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Rastreando</translation>
    </message>
    <message>
        <source>These views have too many groups and were not scanned: %1. Filter the data to include them.</source>
        <translation>Estas vistas tienen demasiados grupos y no se rastrearon: %1. Filtre los datos para incluirlas.</translation>
    </message>
    <message>
        <source>None of the %1 groups compared stands out by more than chance.</source>
        <translation>Ninguno de los %1 grupos comparados destaca más de lo que cabe esperar por azar.</translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 groups compared stand(s) out by more than chance.</source>
        <translation>
            <numerusform>%n de los %1 grupos comparados destaca más de lo que cabe esperar por azar.</numerusform>
            <numerusform>%n de los %1 grupos comparados destacan más de lo que cabe esperar por azar.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are very many groups of %1, so their model learnt only from the periods %2 to %3.</source>
        <translation>Hay muchísimos grupos de %1, así que su modelo solo aprendió de los periodos de %2 a %3.</translation>
    </message>
    <message>
        <source>This period</source>
        <translation>Este periodo</translation>
    </message>
    <message>
        <source>Its usual level</source>
        <translation>Su nivel habitual</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Cantidad de filas</translation>
    </message>
    <message>
        <source>Value per row</source>
        <translation>Valor por fila</translation>
    </message>
    <message>
        <source>The number of rows (%1, expected %2) changes the sum by %3. The value per row changes it by %4.</source>
        <translation>La cantidad de filas (%1, frente a %2 esperadas) cambia la suma en %3, y el valor por fila la cambia en %4.</translation>
    </message>
    <message>
        <source>There is no expected %1 for this group.</source>
        <translation>No hay un valor esperado de la %1 para este grupo.</translation>
    </message>
    <message>
        <source>Its %1 is %2.</source>
        <translation>Su %1 es %2.</translation>
    </message>
    <message>
        <source>That is within the expected range.</source>
        <translation>Está dentro del intervalo esperado.</translation>
    </message>
    <message>
        <source>That is outside the range, but not enough to blame it for this complaint.</source>
        <translation>Está fuera del intervalo, pero no tanto como para atribuirle esta objeción.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>desconocida</translation>
    </message>
    <message>
        <source>%1, expected %2</source>
        <translation>%1, cuando se esperaba %2</translation>
    </message>
    <message>
        <source>%1, expected %2 (%3 to %4)</source>
        <translation>%1, cuando se esperaba %2 (de %3 a %4)</translation>
    </message>
    <message>
        <source>Two features are called “%1”. Give one of them another name.</source>
        <translation>Dos predictores se llaman «%1». Cambie el nombre de uno de ellos.</translation>
    </message>
    <message>
        <source>No column of %1 matches a level of the data. Its columns are %2; choose which to join on.</source>
        <translation>Ninguna columna de %1 coincide con un nivel de los datos. Sus columnas son %2; elija por cuáles unir.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>En %1: %2</translation>
    </message>
    <message>
        <source>%1 has no numeric column “%2”. Choose one of its numeric columns as a feature.</source>
        <translation>%1 no tiene ninguna columna numérica «%2». Elija una de sus columnas numéricas como predictor.</translation>
    </message>
    <message>
        <source>%1 has no numeric column besides its keys, so it adds nothing to the model.</source>
        <translation>%1 no tiene columnas numéricas aparte de sus claves, así que no aporta nada al modelo.</translation>
    </message>
    <message>
        <source>It is joined on %1, which is not in this view.</source>
        <translation>Se une por %1, que no está en esta vista.</translation>
    </message>
    <message>
        <source>A formula may have at most %1 characters. Split it into several features.</source>
        <translation>Una fórmula puede tener como máximo %1 caracteres. Divídala en varios predictores.</translation>
    </message>
    <message>
        <source>An operator is missing before “%1”.</source>
        <translation>Falta un operador antes de «%1».</translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation>Aquí falta «%1».</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Estas comillas no se cierran.</translation>
    </message>
    <message>
        <source>The formula is nested too deeply.</source>
        <translation>La fórmula tiene demasiados niveles de anidamiento.</translation>
    </message>
    <message>
        <source>A number, a name or a function is missing here.</source>
        <translation>Aquí falta un número, un nombre o una función.</translation>
    </message>
    <message>
        <source>A group&apos;s own value would explain every error away. Use it inside a function such as lag or mean_by.</source>
        <translation>El valor del propio grupo justificaría cualquier error. Úselo dentro de una función como lag o mean_by.</translation>
    </message>
    <message>
        <source>“%1” is not an auxiliary column or an earlier feature, and there are none yet.</source>
        <translation>«%1» no es una columna auxiliar ni un predictor anterior, y todavía no hay ninguno.</translation>
    </message>
    <message>
        <source>“%1” is not an auxiliary column or an earlier feature. Those are %2.</source>
        <translation>«%1» no es una columna auxiliar ni un predictor anterior. Los disponibles son %2.</translation>
    </message>
    <message>
        <source>The name of a level is missing here.</source>
        <translation>Aquí falta el nombre de un nivel.</translation>
    </message>
    <message>
        <source>“%1” is not a level of the data.</source>
        <translation>«%1» no es un nivel de los datos.</translation>
    </message>
    <message>
        <source>The number of periods must be a whole number from 1 up.</source>
        <translation>La cantidad de periodos debe ser un número entero a partir de 1.</translation>
    </message>
    <message>
        <source>There is no function “%1”. The functions are %2.</source>
        <translation>No existe la función «%1». Las funciones son %2.</translation>
    </message>
    <message>
        <source>No table lists neighbours. Add an auxiliary file with two columns: a group and its neighbour.</source>
        <translation>Ninguna tabla indica los vecinos. Añada un archivo auxiliar con dos columnas: un grupo y su vecino.</translation>
    </message>
    <message>
        <source>It needs %1, which is not in this view.</source>
        <translation>Necesita %1, que no está en esta vista.</translation>
    </message>
    <message>
        <source>No table lists the neighbours of each %1.</source>
        <translation>Ninguna tabla indica los vecinos de cada %1.</translation>
    </message>
    <message>
        <source>It needs %1. %2</source>
        <translation>Necesita %1. %2</translation>
    </message>
    <message>
        <source>The period before</source>
        <translation>El periodo anterior</translation>
    </message>
    <message>
        <source>A week before</source>
        <translation>Una semana antes</translation>
    </message>
    <message>
        <source>“%1” changed while it was read. Wait until it is complete, and open it again.</source>
        <translation>«%1» cambió mientras se leía. Espere a que esté completo y vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>Some names in “%1” have more than one “%2”, yet each name is one group: %3. To keep them apart, use “%2” as the level (--hierarchy).</source>
        <translation>Algunos nombres de «%1» tienen más de un valor de «%2», pero cada nombre es un solo grupo: %3. Para distinguirlos, use «%2» como nivel (--hierarchy).</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) seem to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).</source>
        <translation>
            <numerusform>En «%1», %n celda parece contener filas enteras entre comillas. Si es así, lea las comillas como caracteres normales (--ignore-quotes).</numerusform>
            <numerusform>En «%1», %n celdas parecen contener filas enteras entre comillas. Si es así, lea las comillas como caracteres normales (--ignore-quotes).</numerusform>
        </translation>
    </message>
    <message>
        <source>It is the same for all groups of this view.</source>
        <translation>Es igual para todos los grupos de esta vista.</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Está desactivado.</translation>
    </message>
    <message>
        <source>There are too few groups to learn its effect.</source>
        <translation>Hay muy pocos grupos para estimar su efecto.</translation>
    </message>
    <message>
        <source>It follows from the other features.</source>
        <translation>Se deduce de los demás predictores.</translation>
    </message>
    <message>
        <source>Its nearest periods</source>
        <translation>Sus periodos más cercanos</translation>
    </message>
    <message>
        <source>Its trend</source>
        <translation>Su tendencia</translation>
    </message>
    <message>
        <source>No data is open. Choose a file.</source>
        <translation>No hay datos abiertos. Elija un archivo.</translation>
    </message>
    <message>
        <source>There is not enough memory for this view. Filter the data, or choose coarser levels.</source>
        <translation>No hay memoria suficiente para esta vista. Filtre los datos o elija niveles más generales.</translation>
    </message>
    <message>
        <source>In the formula of “%1”, at character %2: %3</source>
        <translation>En la fórmula de «%1», en el carácter %2: %3</translation>
    </message>
    <message>
        <source>Expected values cannot come from “%1”: add an auxiliary table or a feature with that name first.</source>
        <translation>Los valores esperados no se pueden tomar de «%1»: añada primero una tabla auxiliar o un predictor con ese nombre.</translation>
    </message>
    <message>
        <source>Expected values cannot come from “%1”. Choose one of %2.</source>
        <translation>Los valores esperados no se pueden tomar de «%1». Elija entre %2.</translation>
    </message>
    <message>
        <source>The hierarchy “%1” has no level. Give it a column, or remove it.</source>
        <translation>La jerarquía «%1» no tiene niveles. Asígnele una columna o quítela.</translation>
    </message>
    <message>
        <source>Two hierarchies are called “%1”. Give one of them another name.</source>
        <translation>Dos jerarquías se llaman «%1». Cambie el nombre de una de ellas.</translation>
    </message>
    <message>
        <source>“%1” is used as a level twice. Keep it in one place of one hierarchy.</source>
        <translation>«%1» aparece dos veces como nivel. Déjelo en un solo lugar de una sola jerarquía.</translation>
    </message>
    <message>
        <source>A filter has no effect. %1</source>
        <translation>Un filtro no tiene efecto. %1</translation>
    </message>
    <message>
        <source>The data has no rows.</source>
        <translation>Los datos no tienen filas.</translation>
    </message>
    <message>
        <source>No row passes all the filters. Remove one of them.</source>
        <translation>Ninguna fila cumple todos los filtros. Quite uno de ellos.</translation>
    </message>
    <message>
        <source>&amp;Enlarge the tabs</source>
        <translation>&amp;Ampliar las pestañas</translation>
    </message>
    <message>
        <source>Give the tabs the room of the chart above</source>
        <translation>Dar a las pestañas el espacio del gráfico de arriba</translation>
    </message>
    <message>
        <source>The table “%1” is set to skip shards that do not answer (skip_unavailable_shards), so its counts could be partial. Use a Distributed table without that setting.</source>
        <translation>La tabla «%1» está configurada para omitir los fragmentos que no responden (skip_unavailable_shards), así que sus recuentos podrían ser parciales. Use una tabla Distributed sin ese ajuste.</translation>
    </message>
    <message>
        <source>combined mean</source>
        <translation>media conjunta</translation>
    </message>
    <message>
        <source>combined spread</source>
        <translation>dispersión conjunta</translation>
    </message>
    <message>
        <source>combined ratio</source>
        <translation>razón conjunta</translation>
    </message>
    <message>
        <source>total</source>
        <translation>cifra total</translation>
    </message>
    <message>
        <source>Repairing it takes the %1 %2.</source>
        <translation>Al corregirlo, la %1 pasa %2.</translation>
    </message>
    <message>
        <source>One %1 stands out.</source>
        <translation>Destaca un grupo de %1.</translation>
    </message>
    <message>
        <source>Repairing them together takes the %1 %2.</source>
        <translation>Al corregirlos juntos, la %1 pasa %2.</translation>
    </message>
    <message>
        <source>Its siblings</source>
        <translation>Sus grupos hermanos</translation>
    </message>
    <message>
        <source>Its lasting error</source>
        <translation>Su error persistente</translation>
    </message>
    <message>
        <source>The shared error</source>
        <translation>El error compartido</translation>
    </message>
    <message>
        <source>The given value</source>
        <translation>El valor dado</translation>
    </message>
    <message>
        <source>A typical group</source>
        <translation>Un grupo típico</translation>
    </message>
    <message>
        <source>This period adds %1.</source>
        <translation>Este periodo suma %1.</translation>
    </message>
    <message>
        <source>This period takes off %1.</source>
        <translation>Este periodo resta %1.</translation>
    </message>
    <message>
        <source>Its siblings are high here, which adds %1.</source>
        <translation>Sus grupos hermanos están altos aquí, lo que suma %1.</translation>
    </message>
    <message>
        <source>Its siblings are low here, which takes off %1.</source>
        <translation>Sus grupos hermanos están bajos aquí, lo que resta %1.</translation>
    </message>
    <message>
        <source>Undoing the error adds %1.</source>
        <translation>Deshacer el error suma %1.</translation>
    </message>
    <message>
        <source>Undoing the error takes off %1.</source>
        <translation>Deshacer el error resta %1.</translation>
    </message>
    <message>
        <source>“%1” adds %2.</source>
        <translation>«%1» suma %2.</translation>
    </message>
    <message>
        <source>“%1” takes off %2.</source>
        <translation>«%1» resta %2.</translation>
    </message>
    <message>
        <source>Its usual level is %1.</source>
        <translation>Su nivel habitual es %1.</translation>
    </message>
    <message>
        <source>A typical group has %1.</source>
        <translation>Un grupo típico tiene %1.</translation>
    </message>
    <message>
        <source>In %1 it was %2. Since then the median of its siblings has gone from %3 to %4.</source>
        <translation>En %1 era %2. Desde entonces, la mediana de sus grupos hermanos ha pasado de %3 a %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with a name such as %1 are not sums of other rows, so they were kept as ordinary rows.</source>
        <translation>
            <numerusform>%n fila con un nombre como %1 no es la suma de otras filas, así que se conservó como fila normal.</numerusform>
            <numerusform>%n filas con un nombre como %1 no son sumas de otras filas, así que se conservaron como filas normales.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cycle of %n period(s)</source>
        <translation>
            <numerusform>Ciclo de %n periodo</numerusform>
            <numerusform>Ciclo de %n periodos</numerusform>
        </translation>
    </message>
    <message>
        <source>Its long-run level</source>
        <translation>Su nivel a largo plazo</translation>
    </message>
    <message>
        <source>Others by %1</source>
        <translation>Otros por %1</translation>
    </message>
    <message>
        <source>Siblings by %1</source>
        <translation>Grupos hermanos por %1</translation>
    </message>
    <message>
        <source>The data was read without guesses (--no-guess all), because only then does it have the columns and groups that were named.</source>
        <translation>Los datos se leyeron sin suposiciones (--no-guess all), porque solo así tienen las columnas y los grupos indicados.</translation>
    </message>
    <message>
        <source>y yes</source>
        <extracomment>The answers that mean yes, separated by spaces. The English ones always do.</extracomment>
        <translation>s sí si y yes</translation>
    </message>
    <message>
        <source>Connecting to an address from the saved analysis, which may be sent your password. %1 If you trust it, add --trust %2.</source>
        <translation>Conectando con una dirección del análisis guardado, que puede recibir su contraseña. %1 Si confía en ella, añada --trust %2.</translation>
    </message>
    <message>
        <source>The saved analysis reads from another place, which may be sent your password:</source>
        <translation>El análisis guardado lee datos de otro lugar, que puede recibir su contraseña:</translation>
    </message>
    <message>
        <source>Connect? [y/N]</source>
        <translation>¿Conectar? [s/N]</translation>
    </message>
    <message>
        <source>Nothing was sent to %1. To connect without being asked, add --trust %1.</source>
        <translation>No se ha enviado nada a %1. Para conectar sin preguntas, añada --trust %1.</translation>
    </message>
    <message>
        <source>Connect to this host of a saved analysis without asking.</source>
        <translation>Conectar sin preguntar con este servidor de un análisis guardado.</translation>
    </message>
    <message>
        <source>Keep only these rows; with != leave them out. &lt;, &lt;=, &gt;= and &gt; keep a range.</source>
        <translation>Conservar solo estas filas; con != excluirlas. &lt;, &lt;=, &gt;= y &gt; conservan un intervalo.</translation>
    </message>
    <message>
        <source>Add a column that is computed from others in the same row.</source>
        <translation>Añadir una columna calculada a partir de otras de la misma fila.</translation>
    </message>
    <message>
        <source>Treat these keys as one group, named like the last.</source>
        <translation>Tratar estas claves como un solo grupo, con el nombre de la última.</translation>
    </message>
    <message>
        <source>Scan every measure, into one ranked list.</source>
        <translation>Examinar todas las medidas, en una sola lista ordenada.</translation>
    </message>
    <message>
        <source>Let sample, --export-model and --save replace files that were changed.</source>
        <translation>Permitir que sample, --export-model y --save reemplacen archivos modificados.</translation>
    </message>
    <message>
        <source>Leave out keys that seem to be groups of other keys, such as World.</source>
        <translation>Excluir las claves que parecen agrupar a otras, como Mundo.</translation>
    </message>
    <message>
        <source>Do without these guesses: all, or some of %1.</source>
        <translation>Prescindir de estas suposiciones: all, o algunas de %1.</translation>
    </message>
    <message>
        <source>Make these guesses, although the saved analysis does without them.</source>
        <translation>Hacer estas suposiciones, aunque el análisis guardado prescinda de ellas.</translation>
    </message>
    <message>
        <source>Write somewhere else, or add --overwrite.</source>
        <translation>Escriba en otro lugar o añada --overwrite.</translation>
    </message>
    <message>
        <source>“%1” differs from the sample&apos;s analysis, so it was kept. To replace it, add --overwrite.</source>
        <translation>«%1» difiere del análisis del ejemplo, así que se ha conservado. Para reemplazarlo, añada --overwrite.</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Sugerencia: %1</translation>
    </message>
    <message>
        <source>The query to %1 could not be stopped, and may still be running there. Its administrator can end it. (%2)</source>
        <translation>No se pudo detener la consulta a %1, y puede que siga ejecutándose. Su administrador puede terminarla. (%2)</translation>
    </message>
    <message>
        <source>The query timed out. Add a filter, or allow more time (timeout=SECONDS in the address).</source>
        <translation>La consulta agotó el tiempo. Añada un filtro o conceda más tiempo (timeout=SEGUNDOS en la dirección).</translation>
    </message>
    <message>
        <source>The server %1 does not read this table with readonly = 1, which rules out views over table functions such as url, s3 or remote. Ask for a profile with readonly = 2, or copy the rows into a table. (%2)</source>
        <translation>El servidor %1 no lee esta tabla con readonly = 1, que excluye las vistas sobre funciones de tabla como url, s3 o remote. Pida un perfil con readonly = 2 o copie las filas en una tabla. (%2)</translation>
    </message>
    <message>
        <source>A formula is too long for a database. Compute the column in a view on the server.</source>
        <translation>Una fórmula es demasiado larga para una base de datos. Calcule la columna en una vista del servidor.</translation>
    </message>
    <message>
        <source>In a database, only texts and integers can be merged, and “%1” holds neither.</source>
        <translation>En una base de datos solo se pueden unir textos y enteros, y «%1» no contiene ninguno de ellos.</translation>
    </message>
    <message>
        <source>This view reads a table without FINAL, so rows that are not merged yet may count twice. Add FINAL to the view, or connect to that table.</source>
        <translation>Esta vista lee una tabla sin FINAL, así que las filas aún no fusionadas pueden contar dos veces. Añada FINAL a la vista o conéctese a esa tabla.</translation>
    </message>
    <message>
        <source>A computed column needs a name.</source>
        <translation>Una columna calculada necesita un nombre.</translation>
    </message>
    <message>
        <source>“%1” holds neither numbers nor dates, so it has no range. Filter it by its values instead.</source>
        <translation>«%1» no contiene números ni fechas, así que no tiene intervalo. Fíltrela por sus valores.</translation>
    </message>
    <message>
        <source>“%1” holds dates, and “%2” is none. Write it like 2024-03-31, 2024-03, 2024-Q1 or 2024.</source>
        <translation>«%1» contiene fechas, y «%2» no lo es. Escríbala como 2024-03-31, 2024-03, 2024-Q1 o 2024.</translation>
    </message>
    <message>
        <source>“%1” holds numbers, and “%2” is none. Write it like 1234.5, with nothing between thousands.</source>
        <translation>«%1» contiene números, y «%2» no lo es. Escríbalo como 1234.5, sin separador de miles.</translation>
    </message>
    <message>
        <source>The error lies in %1.</source>
        <translation>El error está en %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) is/are dated %1, far from the others (%2).</source>
        <translation>
            <numerusform>%n fila tiene la fecha %1, lejos de las demás (%2).</numerusform>
            <numerusform>%n filas tienen la fecha %1, lejos de las demás (%2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value %1 looks like a filler for a missing one. It is in %n row(s).</source>
        <translation>
            <numerusform>El valor %1 parece sustituir a uno que falta. Aparece en %n fila.</numerusform>
            <numerusform>El valor %1 parece sustituir a uno que falta. Aparece en %n filas.</numerusform>
        </translation>
    </message>
    <message>
        <source>The value %1 is the only negative one among %2.</source>
        <translation>El valor %1 es el único negativo de %2.</translation>
    </message>
    <message>
        <source>The value %1 is one of very few negative ones among %2.</source>
        <translation>El valor %1 es uno de los poquísimos negativos de %2.</translation>
    </message>
    <message numerus="yes">
        <source>Nearly all rows have %1, but %n of its rows break(s) that, most likely in “%2”.</source>
        <translation>
            <numerusform>Casi todas las filas cumplen %1, pero %n de sus filas no lo cumple, probablemente por «%2».</numerusform>
            <numerusform>Casi todas las filas cumplen %1, pero %n de sus filas no lo cumplen, probablemente por «%2».</numerusform>
        </translation>
    </message>
    <message>
        <source>It is on line %1.</source>
        <translation>Está en la línea %1.</translation>
    </message>
    <message>
        <source>The first is on line %1, and the last on line %2.</source>
        <translation>La primera está en la línea %1 y la última en la línea %2.</translation>
    </message>
    <message>
        <source>As “%1” falls, “%2” rises by about as much. Rows may have moved from one label to the other.</source>
        <translation>Cuando «%1» baja, «%2» sube más o menos lo mismo. Puede que haya filas que pasaron de una etiqueta a la otra.</translation>
    </message>
    <message>
        <source>“%1” stops as “%2” starts, in %3 and at a like level. They may be one group under two names.</source>
        <translation>«%1» termina cuando empieza «%2», en %3 y a un nivel parecido. Puede ser un mismo grupo con dos nombres.</translation>
    </message>
    <message>
        <source>“%1” and “%2” seem to have each other&apos;s values.</source>
        <translation>Los valores de «%1» y «%2» parecen estar intercambiados.</translation>
    </message>
    <message>
        <source>The data covers only about %1 of %2, so that period is not compared as a whole one.</source>
        <translation>Los datos solo cubren alrededor del %1 de %2, así que ese periodo no se compara como uno completo.</translation>
    </message>
    <message>
        <source>%1 is %2 times its usual value here (%3 per row, usually %4).</source>
        <translation>%1 es aquí %2 veces su valor habitual (%3 por fila, normalmente %4).</translation>
    </message>
    <message>
        <source>%1 is %2 per row here, and usually %3.</source>
        <translation>%1 es aquí %2 por fila, y normalmente %3.</translation>
    </message>
    <message>
        <source>%1 is normal.</source>
        <translation>%1 es normal.</translation>
    </message>
    <message>
        <source>These are normal: %1.</source>
        <translation>Son normales: %1.</translation>
    </message>
    <message>
        <source>%1 moved along (%2, usually %3), so the change is more likely real.</source>
        <translation>%1 se movió a la par (%2, normalmente %3), así que es más probable que el cambio sea real.</translation>
    </message>
    <message>
        <source>%1, which usually moves with it, did not.</source>
        <translation>%1, que suele moverse a la par, no lo hizo.</translation>
    </message>
    <message>
        <source>A database is asked for aggregates only, so blocks of copied rows, identities between columns and related measures were not checked.</source>
        <translation>A una base de datos solo se le piden agregados, así que no se comprobaron los bloques de filas copiadas, las identidades entre columnas ni las medidas relacionadas.</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>Its %1 rows are off together, against other rows with the same keys.</source>
        <translation>Sus %1 filas se desvían juntas de las demás filas con las mismas claves.</translation>
    </message>
    <message>
        <source>Each of its rows has a twin with the same keys.</source>
        <translation>Cada una de sus filas tiene una gemela con las mismas claves.</translation>
    </message>
    <message>
        <source>It also shows in %1.</source>
        <translation>También se ve en %1.</translation>
    </message>
    <message>
        <source>Its own rows</source>
        <translation>Sus propias filas</translation>
    </message>
    <message>
        <source>“%1” is not a column of numbers. Those are %2. Put a name with spaces or signs in double quotes.</source>
        <translation>«%1» no es una columna de números. Estas son %2. Ponga entre comillas dobles un nombre con espacios o signos.</translation>
    </message>
    <message>
        <source>In “%1”, “%2” was read as %3, because the dates form a series only in that order. The other order can be chosen (--date-order %4).</source>
        <translation>En «%1», «%2» se leyó como %3, porque las fechas solo forman una serie en ese orden. Se puede elegir el otro orden (--date-order %4).</translation>
    </message>
    <message>
        <source>“%1” has only the date “%2”, which was read as %3. The other order would change no group, but can be chosen (--date-order %4).</source>
        <translation>«%1» solo contiene la fecha «%2», que se leyó como %3. El otro orden no cambiaría ningún grupo, pero se puede elegir (--date-order %4).</translation>
    </message>
    <message>
        <source>The years in “%1” have two digits, and were read as those from %2 on. They can be read as those from %3 on instead (--no-guess centuries).</source>
        <translation>Los años de «%1» tienen dos cifras y se leyeron a partir de %2. También se pueden leer a partir de %3 (--no-guess centuries).</translation>
    </message>
    <message>
        <source>“%1” was read as dates, such as %2 as %3. It can be left as it is written (--no-guess periods).</source>
        <translation>La columna «%1» se leyó como fechas, por ejemplo %2 como %3. Se puede dejar tal como está escrita (--no-guess periods).</translation>
    </message>
    <message>
        <source>The dates in “%1” have no year, so they are ordered from January to December: %2 is %3. If they span a new year, add the year to the file.</source>
        <translation>Las fechas de «%1» no tienen año, así que se ordenan de enero a diciembre: %2 es %3. Si abarcan un cambio de año, añada el año al archivo.</translation>
    </message>
    <message>
        <source>In “%1”, cells with a flag, a currency or a mark for credit count as numbers, such as %2 as “%3”. They can be left as text (--no-guess number-marks).</source>
        <translation>En «%1», las celdas con una marca, una moneda o un signo de crédito cuentan como números, por ejemplo %2 como «%3». Se pueden dejar como texto (--no-guess number-marks).</translation>
    </message>
    <message>
        <source>“%1” holds durations, which were read as hours: %2 is %3. They can be left as text (--no-guess number-marks).</source>
        <translation>«%1» contiene duraciones, que se leyeron en horas: %2 es %3. Se pueden dejar como texto (--no-guess number-marks).</translation>
    </message>
    <message>
        <source>In “%1”, every dot has three digits after it and smaller numbers have none, so %2 was read as %3. If it has decimals, choose the decimal point (--decimal point).</source>
        <translation>En «%1», a cada punto le siguen tres cifras y los números menores no lo llevan, así que %2 se leyó como %3. Si son decimales, elija el punto decimal (--decimal point).</translation>
    </message>
    <message>
        <source>In “%1”, every dot has three digits after it, so %2 may mean %3. If so, choose the decimal comma (--decimal comma).</source>
        <translation>En «%1», a cada punto le siguen tres cifras, así que %2 puede significar %3. En ese caso, elija la coma decimal (--decimal comma).</translation>
    </message>
    <message>
        <source>“%1” holds periods, which were put in order of time: %2 is now %3. They can be left as they are written (--no-guess periods).</source>
        <translation>«%1» contiene periodos, que se pusieron en orden cronológico: %2 es ahora %3. Se pueden dejar tal como están escritos (--no-guess periods).</translation>
    </message>
    <message>
        <source>“%1” holds periods, such as %2. It can be an ordinary level instead (--no-guess periods).</source>
        <translation>«%1» contiene periodos, como %2. También puede ser un nivel ordinario (--no-guess periods).</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are headings, and became the “%2” of the rows below them. They can be kept as rows (--no-guess fill-down).</source>
        <translation>
            <numerusform>%n fila, %1, es un título y pasó a ser el «%2» de las filas siguientes. Se puede conservar como fila (--no-guess fill-down).</numerusform>
            <numerusform>%n filas como %1 son títulos y pasaron a ser el «%2» de las filas siguientes. Se pueden conservar como filas (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n blank cell(s) took the label above them. They can be left blank (--no-guess fill-down).</source>
        <translation>
            <numerusform>En «%1», %n celda vacía tomó la etiqueta de arriba. Se puede dejar vacía (--no-guess fill-down).</numerusform>
            <numerusform>En «%1», %n celdas vacías tomaron la etiqueta de arriba. Se pueden dejar vacías (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula has the result 0, which may only be a placeholder that was never calculated. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>Todas las fórmulas dan 0, que puede ser un valor provisional nunca calculado. Abra el libro en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>The column names were put together from several rows. One row can be chosen instead (--header-line).</source>
        <translation>Los nombres de las columnas se compusieron a partir de varias filas. También se puede elegir una sola fila (--header-line).</translation>
    </message>
    <message>
        <source>A quotation mark after a backslash was read as part of its cell. It can end the cell instead (--no-guess separators).</source>
        <translation>Una comilla tras una barra inversa se leyó como parte de su celda. También puede terminar la celda (--no-guess separators).</translation>
    </message>
    <message>
        <source>The only column holds the separator %1, but not equally often in all rows. Save the table with its values in separate columns.</source>
        <translation>La única columna contiene el separador %1, pero no las mismas veces en todas las filas. Guarde la tabla con sus valores en columnas separadas.</translation>
    </message>
    <message>
        <source>The first column holds several, and was split into %1. It can be left whole (--no-guess packed-columns).</source>
        <translation>La primera columna contiene varias y se dividió en %1. Se puede dejar entera (--no-guess packed-columns).</translation>
    </message>
    <message numerus="yes">
        <source>A second table of %n row(s) was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).</source>
        <translation>
            <numerusform>Se excluyó una segunda tabla de %n fila. Se puede leer en su lugar (--header-line %1) o como parte de la primera (--no-guess second-table).</numerusform>
            <numerusform>Se excluyó una segunda tabla de %n filas. Se puede leer en su lugar (--header-line %1) o como parte de la primera (--no-guess second-table).</numerusform>
        </translation>
    </message>
    <message>
        <source>Do without this guess</source>
        <translation>Prescindir de esta suposición</translation>
    </message>
    <message>
        <source>Turn them into rows</source>
        <translation>Convertirlas en filas</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Excluirlas</translation>
    </message>
    <message>
        <source>Read it as blank</source>
        <translation>Leerlo como vacío</translation>
    </message>
    <message>
        <source>Read them as thousands</source>
        <translation>Leerlos como miles</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Conservarlas</translation>
    </message>
    <message>
        <source>Read the second table</source>
        <translation>Leer la segunda tabla</translation>
    </message>
    <message>
        <source>Take the other order</source>
        <translation>Usar el otro orden</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) stand for groups of the others, and their rows were left out: %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>En «%1», %n clave agrupa a otras y se excluyeron sus filas: %2. Se pueden conservar (--keep-totals).</numerusform>
            <numerusform>En «%1», %n claves agrupan a otras y se excluyeron sus filas: %2. Se pueden conservar (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) seem to stand for groups of the others, so sums count some amounts more than once: %2. They can be left out (--drop-aggregates).</source>
        <translation>
            <numerusform>En «%1», %n clave parece agrupar a otras, así que las sumas cuentan algunos importes más de una vez: %2. Se puede excluir (--drop-aggregates).</numerusform>
            <numerusform>En «%1», %n claves parecen agrupar a otras, así que las sumas cuentan algunos importes más de una vez: %2. Se pueden excluir (--drop-aggregates).</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has %2 different keys, most of them in one row only, so it is no level. It can be made one (--hierarchy).</source>
        <translation>«%1» tiene %2 claves distintas, la mayoría en una sola fila, así que no es un nivel. Se puede convertir en uno (--hierarchy).</translation>
    </message>
    <message>
        <source>In %1, the value %2 is far from all others and may stand for a missing one. It counts as a number, but can be read as blank (--missing %2).</source>
        <translation>En %1, el valor %2 está lejos de todos los demás y quizá indique un valor faltante. Cuenta como número, pero se puede leer como vacío (--missing %2).</translation>
    </message>
    <message>
        <source>“%1” holds unlike quantities, which “%2” tells apart: %3. They should not be added up, so keep one of them with a filter (--filter).</source>
        <translation>«%1» contiene magnitudes dispares, que «%2» distingue: %3. No deben sumarse, así que conserve una con un filtro (--filter).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” mixes years, quarters or months. %n row(s) such as %2 cover shorter periods that are there too, and were left out. They can be kept (--no-guess mixed-periods).</source>
        <translation>
            <numerusform>«%1» mezcla años, trimestres o meses. %n fila, %2, abarca periodos más cortos que también están, y se excluyó. Se puede conservar (--no-guess mixed-periods).</numerusform>
            <numerusform>«%1» mezcla años, trimestres o meses. %n filas como %2 abarcan periodos más cortos que también están, y se excluyeron. Se pueden conservar (--no-guess mixed-periods).</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has periods of different lengths, such as years beside quarters, so its groups cannot be compared. Keep one length with a filter.</source>
        <translation>«%1» tiene periodos de distinta duración, como años junto a trimestres, así que sus grupos no son comparables. Conserve una sola duración con un filtro.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are sums of the rows next to them. They were left out, and their names became %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n fila, %1, es la suma de las filas contiguas. Se excluyó y su nombre pasó a %2. Se puede conservar (--keep-totals).</numerusform>
            <numerusform>%n filas como %1 son sumas de las filas contiguas. Se excluyeron y sus nombres pasaron a %2. Se pueden conservar (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) hold the sum, the mean or the like of the rows above them, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n fila contiene la suma, la media u otro resumen de las filas anteriores, y se excluyó. Se puede conservar (--keep-totals).</numerusform>
            <numerusform>%n filas contienen la suma, la media u otro resumen de las filas anteriores, y se excluyeron. Se pueden conservar (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts in the last digit, as rounding would make them.</source>
        <translation>
            <numerusform>%n fila de total difiere de la suma de sus partes en la última cifra, como ocurriría por redondeo.</numerusform>
            <numerusform>%n filas de total difieren de la suma de sus partes en la última cifra, como ocurriría por redondeo.</numerusform>
        </translation>
    </message>
    <message>
        <source>It names both data files and a database.</source>
        <translation>Indica a la vez archivos de datos y una base de datos.</translation>
    </message>
    <message>
        <source>“%1” holds dates or amounts, and only names and codes can be merged.</source>
        <translation>«%1» contiene fechas o importes, y solo se pueden unir nombres y códigos.</translation>
    </message>
    <message>
        <source>The blank key of “%1” cannot be merged with another.</source>
        <translation>La clave vacía de «%1» no se puede unir con otra.</translation>
    </message>
    <message>
        <source>A key that was to be merged does not occur. %1</source>
        <translation>Una clave que debía unirse no aparece. %1</translation>
    </message>
    <message>
        <source>The %1 server %2, port %3, as the default user.</source>
        <translation>El servidor %1 %2, puerto %3, con el usuario predeterminado.</translation>
    </message>
    <message>
        <source>The %1 server %2, port %3, as the user “%4”.</source>
        <translation>El servidor %1 %2, puerto %3, con el usuario «%4».</translation>
    </message>
    <message>
        <source>The connection is not encrypted.</source>
        <translation>La conexión no está cifrada.</translation>
    </message>
    <message>
        <source>A network folder on %1, with your login on this computer.</source>
        <translation>Una carpeta de red en %1, con su cuenta de este equipo.</translation>
    </message>
    <message>
        <source>Name either data files or a database, not both.</source>
        <translation>Indique archivos de datos o una base de datos, no ambos.</translation>
    </message>
    <message>
        <source>The saved analysis has levels that this data lacks, and goes on without them: %1.</source>
        <translation>El análisis guardado tiene niveles que faltan en estos datos, y continúa sin ellos: %1.</translation>
    </message>
    <message>
        <source>Nothing was written, because it would replace what Reptile did not write or what has changed since: %1.</source>
        <translation>No se ha escrito nada, porque se reemplazaría algo que Reptile no escribió o que ha cambiado desde entonces: %1.</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>¿Reemplazar lo que hay?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Guardar en otro lugar…</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 ya existe.</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Columnas calculadas</translation>
    </message>
    <message>
        <source>Merged keys</source>
        <translation>Claves unidas</translation>
    </message>
    <message>
        <source>It has a value in only %1 of its %2 rows.</source>
        <translation>Solo tiene valor en %1 de sus %2 filas.</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>El título del informe.</translation>
    </message>
    <message>
        <source>The author of the report.</source>
        <translation>El autor del informe.</translation>
    </message>
    <message>
        <source>Make the report one page long.</source>
        <translation>Hacer un informe de una página.</translation>
    </message>
    <message>
        <source>Leave out of the report: %1.</source>
        <translation>Omitir del informe: %1.</translation>
    </message>
    <message>
        <source>Shapes for the groups, for the report and for neighbours().</source>
        <translation>Las formas de los grupos, para el informe y para neighbours().</translation>
    </message>
    <message>
        <source>Join the map on this property instead of the best one.</source>
        <translation>Unir el mapa por esta propiedad en vez de por la mejor.</translation>
    </message>
    <message>
        <source>--map-property needs a map. Name one with --map.</source>
        <translation>--map-property necesita un mapa. Indique uno con --map.</translation>
    </message>
    <message>
        <source>No added data is used in this drill. Each parent group has a pattern of its own.</source>
        <translation>En este desglose no se usan datos añadidos. Cada grupo superior tiene su propio patrón.</translation>
    </message>
    <message>
        <source>No added data is used in this drill. One pattern fits all groups.</source>
        <translation>En este desglose no se usan datos añadidos. Un mismo patrón sirve para todos los grupos.</translation>
    </message>
    <message>
        <source>The added data clearly helps to explain these groups.</source>
        <translation>Los datos añadidos ayudan claramente a explicar estos grupos.</translation>
    </message>
    <message>
        <source>The added data helps a little to explain these groups.</source>
        <translation>Los datos añadidos ayudan un poco a explicar estos grupos.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>It has %1 MB, and the limit is %2 MB. Simplify its outlines first.</source>
        <translation>Ocupa %1 MB y el límite es de %2 MB. Simplifique antes sus contornos.</translation>
    </message>
    <message>
        <source>It is not valid JSON, or it was cut short: %1 in line %2.</source>
        <translation>No es JSON válido o está truncado: %1 en la línea %2.</translation>
    </message>
    <message>
        <source>It is TopoJSON. Convert it to GeoJSON first.</source>
        <translation>Es TopoJSON. Conviértalo antes a GeoJSON.</translation>
    </message>
    <message>
        <source>It is JSON, but not a GeoJSON collection of features.</source>
        <translation>Es JSON, pero no una colección de entidades GeoJSON.</translation>
    </message>
    <message>
        <source>The coordinates of its feature %1 are damaged.</source>
        <translation>Las coordenadas de su entidad %1 están dañadas.</translation>
    </message>
    <message>
        <source>It seems to give the latitude first (%1). GeoJSON needs the longitude first.</source>
        <translation>Parece dar primero la latitud (%1). GeoJSON necesita primero la longitud.</translation>
    </message>
    <message>
        <source>Its coordinates are projected (%1). Export it in longitude and latitude (WGS 84, EPSG:4326).</source>
        <translation>Sus coordenadas están proyectadas (%1). Expórtelo en longitud y latitud (WGS 84, EPSG:4326).</translation>
    </message>
    <message>
        <source>It holds no areas and no points.</source>
        <translation>No contiene áreas ni puntos.</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Leyendo el mapa</translation>
    </message>
    <message>
        <source>“%1” cannot be used as a map. %2</source>
        <translation>«%1» no se puede usar como mapa. %2</translation>
    </message>
    <message>
        <source>The map&apos;s %1 matches %2 of %3 groups by %4 (%5).</source>
        <translation>La propiedad %1 del mapa coincide con %2 de %3 grupos por %4 (%5).</translation>
    </message>
    <message>
        <source>Groups with several shapes: %1.</source>
        <translation>Grupos con varias formas: %1.</translation>
    </message>
    <message>
        <source>The shapes of the map have no properties, so they cannot be matched to groups.</source>
        <translation>Las formas del mapa no tienen propiedades, así que no se pueden asociar a los grupos.</translation>
    </message>
    <message>
        <source>The map has no property “%1”.</source>
        <translation>El mapa no tiene la propiedad «%1».</translation>
    </message>
    <message>
        <source>No shape of the map matches a group of the data. Its first shape has %1.</source>
        <translation>Ninguna forma del mapa coincide con un grupo de los datos. Su primera forma tiene %1.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 place %3 of %4 groups by %5.</source>
        <translation>Las columnas %1 y %2 sitúan %3 de %4 grupos por %5.</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Sin filas</translation>
    </message>
    <message>
        <source>Rows missing</source>
        <translation>Faltan filas</translation>
    </message>
    <message>
        <source>Rows duplicated</source>
        <translation>Filas duplicadas</translation>
    </message>
    <message>
        <source>Wrong unit</source>
        <translation>Unidad errónea</translation>
    </message>
    <message>
        <source>Mistyped digit</source>
        <translation>Cifra mal tecleada</translation>
    </message>
    <message>
        <source>Not updated</source>
        <translation>Sin actualizar</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Cero</translation>
    </message>
    <message>
        <source>Backlog</source>
        <translation>Atraso acumulado</translation>
    </message>
    <message>
        <source>One extreme record</source>
        <translation>Un registro extremo</translation>
    </message>
    <message>
        <source>Lasting change</source>
        <translation>Cambio duradero</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>Renombrado</translation>
    </message>
    <message>
        <source>Swapped</source>
        <translation>Intercambiado</translation>
    </message>
    <message>
        <source>Impossible value</source>
        <translation>Valor imposible</translation>
    </message>
    <message>
        <source>Columns disagree</source>
        <translation>Columnas discordantes</translation>
    </message>
    <message>
        <source>Unusual value</source>
        <translation>Valor inusual</translation>
    </message>
    <message>
        <source>Other column</source>
        <translation>Otra columna</translation>
    </message>
    <message>
        <source>Mean per row</source>
        <translation>Media por fila</translation>
    </message>
    <message>
        <source>Usually</source>
        <translation>Habitualmente</translation>
    </message>
    <message>
        <source>%1 tn</source>
        <comment>millions of millions</comment>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Distancia al valor esperado</translation>
    </message>
    <message>
        <source>All</source>
        <comment>all data, in a narrow box</comment>
        <translation>Todo</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>The path from the total</source>
        <translation>La ruta desde el total</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Robust: a model of comparable groups, which outliers cannot pull, gives each group&apos;s expected value. Groups are ranked by how far they lie from it, and by the effect of their repair.</source>
        <translation>Robusto: un modelo de grupos comparables, al que no arrastran los valores atípicos, da el valor esperado de cada grupo. Los grupos se ordenan por su distancia a él y por el efecto de su corrección.</translation>
    </message>
    <message>
        <source>Learnt from %1 groups, with one pattern for all (a linear model).</source>
        <translation>Aprendido de %1 grupos, con un mismo patrón para todos (modelo lineal).</translation>
    </message>
    <message>
        <source>Learnt from %1 groups, with a pattern for each of their %2 parents (a multi-level model).</source>
        <translation>Aprendido de %1 grupos, con un patrón para cada uno de sus %2 grupos superiores (modelo multinivel).</translation>
    </message>
    <message>
        <source>Its score (AIC) is %1.</source>
        <translation>Su puntuación (AIC) es %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n files</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>The likeliest cause is %1, which has no rows.</source>
        <translation>La causa más probable es %1, que no tiene filas.</translation>
    </message>
    <message>
        <source>The likeliest cause is %1: its %2 is %3, where about %4 was expected.</source>
        <translation>La causa más probable es %1: su valor (%2) es %3, cuando se esperaba cerca de %4.</translation>
    </message>
    <message>
        <source>Likely kind of error: %1.</source>
        <translation>Tipo de error probable: %1.</translation>
    </message>
    <message>
        <source>Suspected with it: %1.</source>
        <translation>También bajo sospecha: %1.</translation>
    </message>
    <message>
        <source>Repairing them takes the number in the complaint from %1 to %2.</source>
        <translation>Corregirlos lleva la cifra señalada de %1 a %2.</translation>
    </message>
    <message>
        <source>Repairing it takes the number in the complaint from %1 to %2.</source>
        <translation>Corregirlo lleva la cifra señalada de %1 a %2.</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <comment>a group and its value</comment>
        <translation>%1, ahora %2</translation>
    </message>
    <message>
        <source>These figures are a what-if: they assume a repair of %1.</source>
        <translation>Estas cifras son una simulación: suponen la corrección de %1.</translation>
    </message>
    <message>
        <source>Preview the report, and save it as PDF, HTML, CSV or JSON</source>
        <translation>Ver el informe y guardarlo como PDF, HTML, CSV o JSON</translation>
    </message>
    <message>
        <source>Scan a&amp;ll measures</source>
        <translation>Rastrear t&amp;odas las medidas</translation>
    </message>
    <message>
        <source>Look for suspicious groups in every measure, and rank them in one list</source>
        <translation>Buscar grupos sospechosos en cada medida y ordenarlos en una sola lista</translation>
    </message>
    <message>
        <source>Add a &amp;map…</source>
        <translation>Añadir un &amp;mapa…</translation>
    </message>
    <message>
        <source>Choose a GeoJSON file with shapes for the groups</source>
        <translation>Elegir un archivo GeoJSON con las formas de los grupos</translation>
    </message>
    <message>
        <source>Remove the map</source>
        <translation>Quitar el mapa</translation>
    </message>
    <message>
        <source>Use the neighbours&apos; value</source>
        <translation>Usar el valor de los vecinos</translation>
    </message>
    <message>
        <source>Add the mean of each group&apos;s neighbours as a clue to what to expect</source>
        <translation>Añadir la media de los vecinos de cada grupo como pista de qué esperar</translation>
    </message>
    <message>
        <source>Copy the c&amp;hart</source>
        <translation>Copiar el &amp;gráfico</translation>
    </message>
    <message>
        <source>Save the chart as a &amp;picture…</source>
        <translation>Guardar el gráfico como ima&amp;gen…</translation>
    </message>
    <message>
        <source>Com&amp;puted columns…</source>
        <translation>Columnas calc&amp;uladas…</translation>
    </message>
    <message>
        <source>Add a column such as price times quantity</source>
        <translation>Añadir una columna como precio por cantidad</translation>
    </message>
    <message>
        <source>Treat them as one group</source>
        <translation>Tratarlos como un solo grupo</translation>
    </message>
    <message>
        <source>Separate merged groups</source>
        <translation>Separar los grupos unidos</translation>
    </message>
    <message>
        <source>There are very many groups of %1, so their model learnt from %2 and a sample of %3 others by %4.</source>
        <translation>Hay muchísimos grupos de %1, así que su modelo aprendió de %2 y de una muestra de otros %3 por %4.</translation>
    </message>
    <message>
        <source>Cannot write “%1”, because another program, such as Excel, has it open. Nothing was changed. Close it there, or choose another name.</source>
        <translation>No se puede escribir «%1» porque otro programa, como Excel, lo tiene abierto. No se ha cambiado nada. Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
        <source>Also tried, without a suspect: %1.</source>
        <translation>También se probó, sin hallar sospechosos: %1.</translation>
    </message>
    <message>
        <source>The other group is %1.</source>
        <translation>El otro grupo es %1.</translation>
    </message>
    <message>
        <source>Swapping the two values back, however, leaves that number as it is.</source>
        <translation>Sin embargo, devolver los dos valores a su sitio no cambia esa cifra.</translation>
    </message>
    <message>
        <source>Their expected values already include the change that they share.</source>
        <translation>Sus valores esperados ya incluyen el cambio que comparten.</translation>
    </message>
</context>
<context>
    <name>reptile::TreeController</name>
    <message>
        <source>%1 of its parent&apos;s total</source>
        <translation>%1 del total de su grupo superior</translation>
    </message>
    <message>
        <source>%1 of its parent&apos;s rows</source>
        <translation>%1 de las filas de su grupo superior</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Totalizando los grupos</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>No group here matches “%1”.</source>
        <translation>Ningún grupo de aquí coincide con «%1».</translation>
    </message>
</context>
<context>
    <name>reptile::WelcomePage</name>
    <message>
        <source>Drop a CSV or Excel file here</source>
        <translation>Suelte aquí un archivo CSV o de Excel</translation>
    </message>
    <message>
        <source>It needs no set-up, stays on this computer, and is never changed.</source>
        <translation>No necesita preparación, no sale de este equipo y nunca se modifica.</translation>
    </message>
    <message>
        <source>1. Point</source>
        <translation>1. Señale</translation>
    </message>
    <message>
        <source>Click a total that looks wrong, and say whether it is too high or too low.</source>
        <translation>Haga clic en un total que parezca erróneo e indique si es demasiado alto o demasiado bajo.</translation>
    </message>
    <message>
        <source>2. Drill</source>
        <translation>2. Desglose</translation>
    </message>
    <message>
        <source>Reptile compares each group with what to expect, and names the likeliest cause.</source>
        <translation>Reptile compara cada grupo con lo esperado e indica la causa más probable.</translation>
    </message>
    <message>
        <source>3. Hand over</source>
        <translation>3. Entregue</translation>
    </message>
    <message>
        <source>Check the records, and export a report with the evidence.</source>
        <translation>Revise los registros y exporte un informe con la evidencia.</translation>
    </message>
    <message>
        <source>Find the group behind a number that looks wrong</source>
        <translation>Encuentre el grupo responsable de una cifra que parece errónea</translation>
    </message>
    <message>
        <source>Recent:</source>
        <translation>Recientes:</translation>
    </message>
</context>
<context>
    <name>reptile::WhyChart</name>
    <message>
        <source>Chart of the evidence</source>
        <translation>Gráfico de la evidencia</translation>
    </message>
    <message>
        <source>%1
Observed: %2
Expected: %3 (%4)
Median of peers: %5</source>
        <translation>%1
Observado: %2
Esperado: %3 (%4)
Mediana de grupos similares: %5</translation>
    </message>
</context>
<context>
    <name>reptile::WhyView</name>
    <message>
        <source>The evidence in words</source>
        <translation>La evidencia en palabras</translation>
    </message>
</context>
<context>
    <name>reptile::Worker</name>
    <message>
        <source>There is not enough memory for this. Close other programs, or add a filter.</source>
        <translation>No hay memoria suficiente para esto. Cierre otros programas o añada un filtro.</translation>
    </message>
    <message>
        <source>Something went wrong inside Reptile (%1). Your analysis is kept; please report this.</source>
        <translation>Se produjo un error interno en Reptile (%1). Su análisis se conserva; por favor, informe del problema.</translation>
    </message>
</context>
<context>
    <name>reptile::Workspace</name>
    <message>
        <source>Reading the data</source>
        <translation>Leyendo los datos</translation>
    </message>
    <message>
        <source>Working out what to expect</source>
        <translation>Calculando lo esperado</translation>
    </message>
    <message>
        <source>Change the statistic</source>
        <translation>Cambiar el estadístico</translation>
    </message>
</context>
<context>
    <name>reptile::WorkspacePage</name>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>The likeliest causes of the complaint</source>
        <translation>Las causas más probables de lo objetado</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>The evidence about the selected group</source>
        <translation>La evidencia sobre el grupo seleccionado</translation>
    </message>
    <message>
        <source>Time line</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Each group from period to period</source>
        <translation>Cada grupo, de un periodo a otro</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Mapa de calor</translation>
    </message>
    <message>
        <source>All groups in all periods</source>
        <translation>Todos los grupos en todos los periodos</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Nube de puntos</translation>
    </message>
    <message>
        <source>Observed against expected values</source>
        <translation>Valores observados frente a esperados</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>The rows of the selected group</source>
        <translation>Las filas del grupo seleccionado</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Rastreo</translation>
    </message>
    <message>
        <source>Suspicious groups anywhere in the data</source>
        <translation>Grupos sospechosos en cualquier parte de los datos</translation>
    </message>
    <message>
        <source>Auxiliary data</source>
        <translation>Datos auxiliares</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Predictores</translation>
    </message>
    <message>
        <source>Did the added data help?</source>
        <translation>¿Ayudaron los datos añadidos?</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>One step, with its findings, evidence and records</source>
        <translation>Un paso, con sus resultados, pruebas y registros</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Ruta</translation>
    </message>
    <message>
        <source>Every step from the total to the selected group</source>
        <translation>Cada paso del total al grupo seleccionado</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The groups on a map</source>
        <translation>Los grupos en un mapa</translation>
    </message>
    <message>
        <source>Copy or save the chart</source>
        <translation>Copiar o guardar el gráfico</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
</context>
</TS>
