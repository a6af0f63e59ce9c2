<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead, or import it as numbers.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient pas de nombres et ne peut donc pas servir de mesure. Comptez plutôt les lignes, ou importez-la sous forme de nombres.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient pas de nombres et ne peut donc pas servir de mesure. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>The packed file “%1” is damaged or cut short. Download or pack it again.</source>
        <translation>Le fichier compressé «&#xa0;%1&#xa0;» est endommagé ou tronqué. Téléchargez-le ou compressez-le à nouveau.</translation>
    </message>
    <message>
        <source>Typical value for the %1</source>
        <translation>Valeur typique par %1</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryController</name>
    <message>
        <source>Matching the auxiliary data</source>
        <translation>Rapprochement des données auxiliaires</translation>
    </message>
    <message>
        <source>You cancelled this.</source>
        <translation>Vous avez annulé cette opération.</translation>
    </message>
    <message>
        <source>Add auxiliary data</source>
        <translation>Ajouter des données auxiliaires</translation>
    </message>
    <message>
        <source>%1 is already added.</source>
        <translation>La table %1 a déjà été ajoutée.</translation>
    </message>
    <message>
        <source>Remove a table</source>
        <translation>Retirer une table</translation>
    </message>
    <message>
        <source>Add a table</source>
        <translation>Ajouter une table</translation>
    </message>
    <message>
        <source>Change a join</source>
        <translation>Modifier une jointure</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryDialog</name>
    <message>
        <source>Join %1</source>
        <translation>Joindre %1</translation>
    </message>
    <message>
        <source>Columns of the auxiliary table</source>
        <translation>Colonnes de la table auxiliaire</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Take their mean, as for prices</source>
        <translation>En faire la moyenne, comme pour des prix</translation>
    </message>
    <message>
        <source>Add them up, as for amounts</source>
        <translation>Les additionner, comme pour des montants</translation>
    </message>
    <message>
        <source>Say which columns name the groups of your data, and which hold numbers that could explain them.</source>
        <translation>Indiquez les colonnes qui désignent les groupes de vos données, et celles dont les nombres pourraient les expliquer.</translation>
    </message>
    <message>
        <source>&amp;Rows with the same key:</source>
        <translation>&amp;Lignes de même clé&#xa0;:</translation>
    </message>
    <message>
        <source>Groups without a match include: %1</source>
        <translation>Parmi les groupes sans correspondance&#xa0;: %1</translation>
    </message>
    <message>
        <source>Keys with more than one row: %L1</source>
        <translation>Clés présentes sur plusieurs lignes&#xa0;: %L1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Use its numbers</source>
        <translation>Utiliser ses nombres</translation>
    </message>
    <message>
        <source>Match with %1</source>
        <translation>Associer à %1</translation>
    </message>
    <message>
        <source>Match at least one column with a level of your data.</source>
        <translation>Associez au moins une colonne à un niveau de vos données.</translation>
    </message>
    <message>
        <source>Use the numbers of at least one column.</source>
        <translation>Utilisez les nombres d’au moins une colonne.</translation>
    </message>
    <message>
        <source>Matching…</source>
        <translation>Rapprochement…</translation>
    </message>
</context>
<context>
    <name>reptile::AuxiliaryPanel</name>
    <message>
        <source>Adds %1, by %2.</source>
        <translation>Ajoute %1, par %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are averaged.</source>
        <translation>
            <numerusform>%Ln clé répétée&#xa0;: la moyenne des valeurs est retenue.</numerusform>
            <numerusform>%Ln clés répétées&#xa0;: la moyenne des valeurs est retenue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln repeated key(s): values are added up.</source>
        <translation>
            <numerusform>%Ln clé répétée&#xa0;: les valeurs sont additionnées.</numerusform>
            <numerusform>%Ln clés répétées&#xa0;: les valeurs sont additionnées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Lists neighbours. Use it in a feature with the formula neighbours().</source>
        <translation>Liste des voisins. Utilisez-la dans un facteur avec la formule neighbours().</translation>
    </message>
    <message>
        <source>%1 matched (%2 of %3 groups).</source>
        <translation>%1 de correspondance (groupes&#xa0;: %2 sur %3).</translation>
    </message>
    <message>
        <source>Drop a table that could explain the numbers, such as rainfall, prices or a budget.</source>
        <translation>Déposez une table qui pourrait expliquer les chiffres&#xa0;: précipitations, prix ou budget, par exemple.</translation>
    </message>
    <message>
        <source>Change how %1 is joined</source>
        <translation>Modifier la jointure de %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Matching…</source>
        <translation>Rapprochement…</translation>
    </message>
</context>
<context>
    <name>reptile::Breadcrumb</name>
    <message>
        <source>Path to the group in view</source>
        <translation>Chemin du groupe affiché</translation>
    </message>
</context>
<context>
    <name>reptile::ChartController</name>
    <message>
        <source>Adding up the groups</source>
        <translation>Calcul des totaux par groupe</translation>
    </message>
    <message>
        <source>Comparing the periods</source>
        <translation>Comparaison des périodes</translation>
    </message>
    <message>
        <source>There are no groups here. Go up one step, or remove a filter.</source>
        <translation>Il n’y a aucun groupe ici. Remontez d’un niveau ou retirez un filtre.</translation>
    </message>
    <message>
        <source>Recommended. %1</source>
        <translation>Recommandé. %1</translation>
    </message>
    <message>
        <source>This group has no finer groups to compare.</source>
        <translation>Ce groupe n’a pas de sous-groupes à comparer.</translation>
    </message>
    <message>
        <source>No column divides the rows into groups. Choose some.</source>
        <translation>Aucune colonne ne répartit les lignes en groupes. Choisissez-en.</translation>
    </message>
    <message>
        <source>A time line needs a second hierarchy, such as a date.</source>
        <translation>Une chronologie nécessite une deuxième hiérarchie, par exemple une date.</translation>
    </message>
</context>
<context>
    <name>reptile::ColumnDialog</name>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Colonnes calculées</translation>
    </message>
    <message>
        <source>A new column</source>
        <translation>Une nouvelle colonne</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insérer</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Formule&#xa0;:</translation>
    </message>
    <message>
        <source>A number for each row, from the other numbers in that row. Your data is not changed.</source>
        <translation>Un nombre pour chaque ligne, tiré des autres nombres de cette ligne. Vos données ne sont pas modifiées.</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>&amp;Colonne&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>It cannot be removed while “%1” is computed from it.</source>
        <translation>Elle ne peut pas être supprimée tant que «&#xa0;%1&#xa0;» en dépend.</translation>
    </message>
    <message>
        <source>Formulas can use + - * / ^, abs, log, sqrt and the names under Insert.</source>
        <translation>Les formules peuvent utiliser + - * / ^, abs, log, sqrt et les noms proposés sous Insérer.</translation>
    </message>
    <message>
        <source>The formula works.</source>
        <translation>La formule fonctionne.</translation>
    </message>
</context>
<context>
    <name>reptile::ComparisonPanel</name>
    <message>
        <source>Show the scores</source>
        <translation>Afficher les scores</translation>
    </message>
    <message>
        <source>%1 (did not converge)</source>
        <translation>%1 (n’a pas convergé)</translation>
    </message>
    <message>
        <source>The model with the lowest score (AIC) predicts best.</source>
        <translation>Le modèle au score (AIC) le plus bas prédit le mieux.</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintBar</name>
    <message>
        <source>Complaint</source>
        <translation>Signalement</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintController</name>
    <message>
        <source>Clear the complaint</source>
        <translation>Effacer le signalement</translation>
    </message>
    <message>
        <source>Drill into %1</source>
        <translation>Détailler %1</translation>
    </message>
    <message>
        <source>Drill down</source>
        <translation>Détailler</translation>
    </message>
    <message>
        <source>Go up</source>
        <translation>Remonter</translation>
    </message>
    <message>
        <source>Complain</source>
        <translation>Signaler</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Calcul des totaux par groupe</translation>
    </message>
    <message>
        <source>Edit the complaint</source>
        <translation>Modifier le signalement</translation>
    </message>
    <message>
        <source>Following the evidence</source>
        <translation>Suivi des indices</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message numerus="yes">
        <source>Went down %n level(s).</source>
        <translation>
            <numerusform>Vous avez descendu %n niveau.</numerusform>
            <numerusform>Vous avez descendu %n niveaux.</numerusform>
        </translation>
    </message>
    <message>
        <source>No deeper group stands out.</source>
        <translation>Aucun groupe plus fin ne se démarque.</translation>
    </message>
</context>
<context>
    <name>reptile::ComplaintDialog</name>
    <message>
        <source>What is wrong?</source>
        <translation>Qu’est-ce qui ne va pas&#xa0;?</translation>
    </message>
    <message>
        <source>It is too high</source>
        <translation>La valeur est trop élevée</translation>
    </message>
    <message>
        <source>It is too low</source>
        <translation>La valeur est trop basse</translation>
    </message>
    <message>
        <source>It should be another value</source>
        <translation>La valeur devrait être différente</translation>
    </message>
    <message>
        <source>All hierarchies</source>
        <translation>Toutes les hiérarchies</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&amp;Complaint:</source>
        <translation>&amp;Signalement&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Right value:</source>
        <translation>&amp;Valeur correcte&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Chercher dans&#xa0;:</translation>
    </message>
    <message>
        <source>Read as %1.</source>
        <translation>Valeur lue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Type a number, such as %1.</source>
        <translation>Saisissez un nombre, par exemple %1.</translation>
    </message>
</context>
<context>
    <name>reptile::Controller</name>
    <message>
        <source>You cancelled this.</source>
        <translation>Vous avez annulé cette opération.</translation>
    </message>
</context>
<context>
    <name>reptile::DataController</name>
    <message>
        <source>Listing the values</source>
        <translation>Chargement des valeurs</translation>
    </message>
    <message>
        <source>Change the statistic</source>
        <translation>Changer de statistique</translation>
    </message>
    <message>
        <source>Remove filters</source>
        <translation>Retirer les filtres</translation>
    </message>
    <message>
        <source>Only rows with %1</source>
        <translation>Seulement les lignes où %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
</context>
<context>
    <name>reptile::DatabaseController</name>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Listing the tables</source>
        <translation>Chargement de la liste des tables</translation>
    </message>
    <message>
        <source>Change the connection</source>
        <translation>Modifier la connexion</translation>
    </message>
</context>
<context>
    <name>reptile::DatabaseDialog</name>
    <message>
        <source>&amp;List tables</source>
        <translation>&amp;Lister les tables</translation>
    </message>
    <message>
        <source>&amp;Encrypt, and verify the server&apos;s certificate (TLS)</source>
        <translation>&amp;Chiffrer et vérifier le certificat du serveur (TLS)</translation>
    </message>
    <message>
        <source>&amp;Browse…</source>
        <translation>Pa&amp;rcourir…</translation>
    </message>
    <message>
        <source>Connect to a database</source>
        <translation>Se connecter à une base de données</translation>
    </message>
    <message>
        <source>Never saved</source>
        <translation>Jamais enregistré</translation>
    </message>
    <message>
        <source>Those that this computer trusts</source>
        <translation>Celles qu’approuve cet ordinateur</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation>&#xa0;s</translation>
    </message>
    <message>
        <source>The rows stay on the server, which does the grouping. Reptile only reads.</source>
        <translation>Les lignes restent sur le serveur, qui effectue les regroupements. Reptile ne fait que lire.</translation>
    </message>
    <message>
        <source>&amp;Server:</source>
        <translation>&amp;Serveur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Host:</source>
        <translation>&amp;Hôte&#xa0;:</translation>
    </message>
    <message>
        <source>P&amp;ort:</source>
        <translation>&amp;Port&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Database:</source>
        <translation>&amp;Base de données&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;User:</source>
        <translation>&amp;Utilisateur&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Password:</source>
        <translation>&amp;Mot de passe&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Table:</source>
        <translation>&amp;Table&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Authorities:</source>
        <translation>&amp;Autorités&#xa0;:</translation>
    </message>
    <message>
        <source>T&amp;imeout:</source>
        <translation>&amp;Délai d’attente&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Most groups in a drill:</source>
        <translation>&amp;Groupes au maximum&#xa0;:</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Choose the authorities to trust</source>
        <translation>Choisir les autorités de confiance</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt *.cer)</source>
        <translation>Certificats (*.pem *.crt *.cer)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln table(s) can be read.</source>
        <translation>
            <numerusform>%Ln table peut être lue.</numerusform>
            <numerusform>%Ln tables peuvent être lues.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::DerivationController</name>
    <message>
        <source>Separate the merged groups</source>
        <translation>Séparer les groupes fusionnés</translation>
    </message>
    <message>
        <source>Is “%2” the new name of “%1”?</source>
        <translation>«&#xa0;%2&#xa0;» est-il le nouveau nom de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Treated as one group: %1</source>
        <translation>Traités comme un seul groupe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Change a computed column</source>
        <translation>Modifier une colonne calculée</translation>
    </message>
    <message>
        <source>Merge two groups</source>
        <translation>Fusionner deux groupes</translation>
    </message>
</context>
<context>
    <name>reptile::Document</name>
    <message numerus="yes">
        <source>%1 and %n more file(s)</source>
        <translation>
            <numerusform>%1 et %n autre fichier</numerusform>
            <numerusform>%1 et %n autres fichiers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::ExportController</name>
    <message>
        <source>PDF report (%1)</source>
        <translation>Rapport PDF (%1)</translation>
    </message>
    <message>
        <source>Web page (%1)</source>
        <translation>Page web (%1)</translation>
    </message>
    <message>
        <source>Findings for a spreadsheet (%1)</source>
        <translation>Constats pour un tableur (%1)</translation>
    </message>
    <message>
        <source>Findings for a program (%1)</source>
        <translation>Constats pour un programme (%1)</translation>
    </message>
    <message>
        <source>Export the results of a scan</source>
        <translation>Exporter les résultats d’un balayage</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exporter le rapport</translation>
    </message>
    <message>
        <source>Preparing the report</source>
        <translation>Préparation du rapport</translation>
    </message>
    <message>
        <source>The report is in %1</source>
        <translation>Le rapport se trouve dans %1</translation>
    </message>
    <message>
        <source>Export the records</source>
        <translation>Exporter les enregistrements</translation>
    </message>
    <message>
        <source>Records for a spreadsheet (%1)</source>
        <translation>Enregistrements pour un tableur (%1)</translation>
    </message>
    <message>
        <source>Writing the records</source>
        <translation>Écriture des enregistrements</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln record(s) to %1</source>
        <translation>
            <numerusform>%Ln enregistrement écrit dans %1</numerusform>
            <numerusform>%Ln enregistrements écrits dans %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the fitted models</source>
        <translation>Exporter les modèles ajustés</translation>
    </message>
    <message>
        <source>Writing the models</source>
        <translation>Écriture des modèles</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) to %1</source>
        <translation>
            <numerusform>%n fichier écrit dans %1</numerusform>
            <numerusform>%n fichiers écrits dans %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Change the report</source>
        <translation>Modifier le rapport</translation>
    </message>
</context>
<context>
    <name>reptile::FeatureController</name>
    <message>
        <source>Comparing the models</source>
        <translation>Comparaison des modèles</translation>
    </message>
    <message>
        <source>Checking the formula</source>
        <translation>Vérification de la formule</translation>
    </message>
    <message>
        <source>Change a feature</source>
        <translation>Modifier un facteur</translation>
    </message>
    <message>
        <source>Change the model</source>
        <translation>Changer de modèle</translation>
    </message>
    <message>
        <source>Not used in this view. %1</source>
        <translation>Non utilisé dans cette vue. %1</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>Add a table or a feature to find out.</source>
        <translation>Ajoutez une table ou un facteur pour le savoir.</translation>
    </message>
    <message>
        <source>This is worked out for the findings of a complaint.</source>
        <translation>Ce calcul porte sur les constats d’un signalement.</translation>
    </message>
    <message>
        <source>You cancelled this.</source>
        <translation>Vous avez annulé cette opération.</translation>
    </message>
    <message>
        <source>Add a feature</source>
        <translation>Ajouter un facteur</translation>
    </message>
    <message>
        <source>Edit a feature</source>
        <translation>Modifier un facteur</translation>
    </message>
    <message>
        <source>Remove a feature</source>
        <translation>Retirer un facteur</translation>
    </message>
</context>
<context>
    <name>reptile::FeatureDialog</name>
    <message>
        <source>New feature</source>
        <translation>Nouveau facteur</translation>
    </message>
    <message>
        <source>Edit feature</source>
        <translation>Modifier le facteur</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formule</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Facteur</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Formule&#xa0;:</translation>
    </message>
    <message>
        <source>A feature is a clue to what a group&apos;s value should be. Reptile learns how much it counts.</source>
        <translation>Un facteur renseigne sur la valeur qu’un groupe devrait avoir. Reptile apprend quel poids lui donner.</translation>
    </message>
    <message>
        <source>&amp;Start from:</source>
        <translation>&amp;Partir de&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Choose a template, or type a formula below</source>
        <translation>Choisissez une formule type, ou saisissez la vôtre ci-dessous</translation>
    </message>
    <message>
        <source>&amp;Insert</source>
        <translation>&amp;Insérer</translation>
    </message>
    <message>
        <source>value: the statistic that is being explained</source>
        <translation>value&#xa0;: la statistique à expliquer</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>lag(time level, 7): the value 7 periods earlier</source>
        <translation>lag(niveau de temps, 7)&#xa0;: la valeur 7 périodes plus tôt</translation>
    </message>
    <message>
        <source>window(time level, 7): the mean of the 7 periods before</source>
        <translation>window(niveau de temps, 7)&#xa0;: la moyenne des 7 périodes précédentes</translation>
    </message>
    <message>
        <source>mean_by(levels): the mean of the other groups that share them</source>
        <translation>mean_by(niveaux)&#xa0;: la moyenne des autres groupes qui les partagent</translation>
    </message>
    <message>
        <source>median_by(levels): their median</source>
        <translation>median_by(niveaux)&#xa0;: leur médiane</translation>
    </message>
    <message>
        <source>sum_by(levels): their sum</source>
        <translation>sum_by(niveaux)&#xa0;: leur somme</translation>
    </message>
    <message>
        <source>neighbours(level): the mean of the neighbours listed in a table</source>
        <translation>neighbours(niveau)&#xa0;: la moyenne des voisins listés dans une table</translation>
    </message>
    <message>
        <source>Formulas can use + - * / ^ and the names under Insert.</source>
        <translation>Les formules acceptent + - * / ^ et les noms du menu Insérer.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
    <message>
        <source>The formula works. Give the feature a name.</source>
        <translation>La formule fonctionne. Donnez un nom au facteur.</translation>
    </message>
    <message>
        <source>The name “%1” is taken. Choose another.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà pris. Choisissez-en un autre.</translation>
    </message>
    <message>
        <source>The formula works.</source>
        <translation>La formule fonctionne.</translation>
    </message>
</context>
<context>
    <name>reptile::FeaturesPanel</name>
    <message>
        <source>Edit the feature</source>
        <translation>Modifier le facteur</translation>
    </message>
    <message>
        <source>Remove the feature</source>
        <translation>Retirer le facteur</translation>
    </message>
    <message>
        <source>Ticked, the feature may count for more in some groups than in others (a random effect). Unticked, it counts the same everywhere (fixed only).</source>
        <translation>Si la case est cochée, le facteur peut peser plus dans certains groupes que dans d’autres (effet aléatoire). Sinon, il a le même poids partout (effet fixe seulement).</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Facteurs</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Utiliser</translation>
    </message>
    <message>
        <source>Varies</source>
        <translation>Varie</translation>
    </message>
    <message>
        <source>The clues from which Reptile works out what to expect.</source>
        <translation>Les éléments dont Reptile déduit les valeurs attendues.</translation>
    </message>
    <message>
        <source>%1 varies between groups</source>
        <translation>%1 varie selon les groupes</translation>
    </message>
</context>
<context>
    <name>reptile::FilterDialog</name>
    <message>
        <source>Filter the rows</source>
        <translation>Filtrer les lignes</translation>
    </message>
    <message>
        <source>Keep only the ticked values</source>
        <translation>Ne garder que les valeurs cochées</translation>
    </message>
    <message>
        <source>Leave out the ticked values</source>
        <translation>Exclure les valeurs cochées</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Remove all filters</source>
        <translation>Retirer tous les filtres</translation>
    </message>
    <message>
        <source>Rows that are filtered out count nowhere, not even as a comparison. To ask about one group, select it instead.</source>
        <translation>Les lignes exclues ne comptent nulle part, pas même dans les comparaisons. Pour examiner un seul groupe, sélectionnez-le plutôt.</translation>
    </message>
    <message>
        <source>&amp;Column:</source>
        <translation>&amp;Colonne&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Rule:</source>
        <translation>Rè&amp;gle&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Search:</source>
        <translation>&amp;Rechercher&#xa0;:</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more: search to find them.</source>
        <translation>
            <numerusform>%Ln autre&#xa0;: utilisez la recherche pour la trouver.</numerusform>
            <numerusform>%Ln autres&#xa0;: utilisez la recherche pour les trouver.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rows are used.</source>
        <translation>Toutes les lignes sont utilisées.</translation>
    </message>
    <message>
        <source>Only rows with %1</source>
        <translation>Seulement les lignes où %1</translation>
    </message>
    <message>
        <source>Range:</source>
        <translation>Intervalle&#xa0;:</translation>
    </message>
</context>
<context>
    <name>reptile::FindingDelegate</name>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>Joint suspect</source>
        <translation>Suspect conjoint</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
</context>
<context>
    <name>reptile::FindingsController</name>
    <message>
        <source>Gathering the evidence</source>
        <translation>Collecte des indices</translation>
    </message>
    <message>
        <source>You are looking at a different group from the one you complained about.</source>
        <translation>Vous consultez un autre groupe que celui de votre signalement.</translation>
    </message>
    <message>
        <source>Select a number that looks wrong, and say whether it is too high or too low. The likeliest causes are then listed here. If you do not know where to start, scan.</source>
        <translation>Sélectionnez un chiffre qui semble faux et indiquez s’il est trop élevé ou trop bas. Les causes les plus probables s’afficheront ici. Si vous ne savez pas par où commencer, lancez un balayage.</translation>
    </message>
    <message>
        <source>This group has no finer groups to compare.</source>
        <translation>Ce groupe n’a pas de sous-groupes à comparer.</translation>
    </message>
    <message>
        <source>Select a group in the tree or in a chart to see how it compares with what is expected.</source>
        <translation>Sélectionnez un groupe dans l’arborescence ou dans un graphique pour le comparer à sa valeur attendue.</translation>
    </message>
    <message>
        <source>There is nothing to compare this group with.</source>
        <translation>Il n’y a rien à quoi comparer ce groupe.</translation>
    </message>
</context>
<context>
    <name>reptile::FindingsModel</name>
    <message>
        <source>Your note: %1</source>
        <translation>Votre note&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>reptile::GroupChart</name>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Plage à 95&#xa0;%</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Arrow keys select a group, Enter complains about it, and plus and minus zoom.</source>
        <translation>Les flèches sélectionnent un groupe, Entrée le signale, et les touches plus et moins règlent le zoom.</translation>
    </message>
    <message>
        <source>Click if this looks wrong.</source>
        <translation>Cliquez si cette valeur semble fausse.</translation>
    </message>
    <message>
        <source>Double-click if this looks wrong.</source>
        <translation>Double-cliquez si cette valeur semble fausse.</translation>
    </message>
</context>
<context>
    <name>reptile::GroupTree</name>
    <message>
        <source>Search groups</source>
        <translation>Rechercher un groupe</translation>
    </message>
    <message>
        <source>Hierarchies and their groups</source>
        <translation>Hiérarchies et leurs groupes</translation>
    </message>
</context>
<context>
    <name>reptile::GroupTreeModel</name>
    <message>
        <source>Suspect</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more: search or sort to see them</source>
        <translation>
            <numerusform>%Ln autre&#xa0;: recherchez ou triez pour le voir</numerusform>
            <numerusform>%Ln autres&#xa0;: recherchez ou triez pour les voir</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <extracomment>A hierarchy, and the group to which its numbers are narrowed: &quot;region in 1986&quot;.</extracomment>
        <translation>%1 pour %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Click to select all of its groups.</source>
        <translation>Cliquez pour sélectionner tous ses groupes.</translation>
    </message>
</context>
<context>
    <name>reptile::HeadlineController</name>
    <message>
        <source>Reptile expects about %1.</source>
        <translation>Reptile attend environ %1.</translation>
    </message>
    <message>
        <source>That is lower than Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>C’est moins que ce qu’attend Reptile&#xa0;: environ %1, très probablement entre %2 et %3.</translation>
    </message>
    <message>
        <source>That is higher than Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>C’est plus que ce qu’attend Reptile&#xa0;: environ %1, très probablement entre %2 et %3.</translation>
    </message>
    <message>
        <source>That is within what Reptile expects: about %1, most likely %2 to %3.</source>
        <translation>C’est conforme à ce qu’attend Reptile&#xa0;: environ %1, très probablement entre %2 et %3.</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Calcul des totaux par groupe</translation>
    </message>
    <message>
        <source>%1 in all data: %2</source>
        <translation>%1 pour l’ensemble des données&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%1 pour %2&#xa0;: %3</translation>
    </message>
    <message numerus="yes">
        <source>It comes from %Ln row(s).</source>
        <translation>
            <numerusform>Ce chiffre provient de %Ln ligne.</numerusform>
            <numerusform>Ce chiffre provient de %Ln lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>To ask about a part of it, click a bar, a cell of the heatmap or a row of the tree.</source>
        <translation>Pour en examiner une partie, cliquez sur une barre, une case de la carte de chaleur ou une ligne de l’arborescence.</translation>
    </message>
    <message>
        <source>Does it look wrong?</source>
        <translation>Cette valeur semble-t-elle fausse&#xa0;?</translation>
    </message>
    <message>
        <source>You cancelled the search for its cause.</source>
        <translation>Vous avez annulé la recherche de la cause.</translation>
    </message>
    <message>
        <source>Looking for the cause…</source>
        <translation>Recherche de la cause…</translation>
    </message>
    <message>
        <source>This group has no finer levels, so the search ends here. Check its records, confirm or dismiss it, and export the evidence.</source>
        <translation>Ce groupe n’a pas de niveau plus fin&#xa0;: la recherche s’arrête ici. Vérifiez ses enregistrements, confirmez-le ou écartez-le, puis exportez les indices.</translation>
    </message>
    <message>
        <source>You dismissed %1, and no other group stands out.</source>
        <translation>Vous avez écarté %1, et aucun autre groupe ne se démarque.</translation>
    </message>
    <message>
        <source>You dismissed %1. The next suspect is %2.</source>
        <translation>Vous avez écarté %1. Le suspect suivant est %2.</translation>
    </message>
</context>
<context>
    <name>reptile::HeatmapChart</name>
    <message>
        <source>Heatmap of the groups</source>
        <translation>Carte de chaleur des groupes</translation>
    </message>
    <message>
        <source>Expected %1</source>
        <comment>a statistic</comment>
        <translation>Valeur attendue&#xa0;: %1</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Écart à la valeur attendue</translation>
    </message>
    <message>
        <source>Typical deviations from it</source>
        <translation>En écarts habituels</translation>
    </message>
</context>
<context>
    <name>reptile::HeatmapView</name>
    <message>
        <source>Beside it</source>
        <translation>En regard</translation>
    </message>
    <message>
        <source>Observed values</source>
        <translation>Valeurs observées</translation>
    </message>
    <message>
        <source>Expected values</source>
        <translation>Valeurs attendues</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorer selon</translation>
    </message>
    <message>
        <source>Auxiliary measure beside it</source>
        <translation>Mesure auxiliaire en regard</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Écart à la valeur attendue</translation>
    </message>
</context>
<context>
    <name>reptile::HelpBrowser</name>
    <message>
        <source>Previous page</source>
        <translation>Page précédente</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
</context>
<context>
    <name>reptile::HierarchyEditor</name>
    <message>
        <source>Hierarchies</source>
        <translation>Hiérarchies</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Start a new hierarchy with this column</source>
        <translation>Créer une hiérarchie à partir de cette colonne</translation>
    </message>
    <message>
        <source>Do not use</source>
        <translation>Ne pas utiliser</translation>
    </message>
    <message>
        <source>Its groups are periods of time</source>
        <translation>Ses groupes sont des périodes</translation>
    </message>
    <message>
        <source>Back to the detected hierarchies</source>
        <translation>Revenir aux hiérarchies détectées</translation>
    </message>
    <message>
        <source>Double-click to rename</source>
        <translation>Double-cliquez pour renommer</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisées</translation>
    </message>
</context>
<context>
    <name>reptile::ImportController</name>
    <message>
        <source>Reading the data</source>
        <translation>Lecture des données</translation>
    </message>
    <message>
        <source>Change the import settings</source>
        <translation>Modifier les paramètres d’import</translation>
    </message>
</context>
<context>
    <name>reptile::ImportPage</name>
    <message>
        <source>Hierarchies</source>
        <translation>Hiérarchies</translation>
    </message>
    <message>
        <source>Drag columns to arrange them, from coarse to fine.</source>
        <translation>Faites glisser les colonnes pour les ordonner, de la plus générale à la plus fine.</translation>
    </message>
    <message>
        <source>Make all automatic</source>
        <translation>Tout en automatique</translation>
    </message>
    <message>
        <source>Use these settings</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message numerus="yes">
        <source>How to read %1 and %n more file(s)</source>
        <translation>
            <numerusform>Comment lire %1 et %n autre fichier</numerusform>
            <numerusform>Comment lire %1 et %n autres fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>How to read %1</source>
        <translation>Comment lire %1</translation>
    </message>
    <message>
        <source>Rows: %1. Columns: %2. Notes: %3.</source>
        <translation>Lignes&#xa0;: %1. Colonnes&#xa0;: %2. Remarques&#xa0;: %3.</translation>
    </message>
    <message>
        <source>The data cannot be read with these settings.</source>
        <translation>Les données ne peuvent pas être lues avec ces paramètres.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Notes and data</source>
        <translation>Remarques et données</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
</context>
<context>
    <name>reptile::ImportSettings</name>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Auto: %1</source>
        <translation>Auto&#xa0;: %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Column names</source>
        <translation>Noms des colonnes</translation>
    </message>
    <message>
        <source>Quotation marks are ordinary text</source>
        <translation>Guillemets lus comme du texte</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>Add the file&apos;s name as a column</source>
        <translation>Ajouter le nom du fichier en colonne</translation>
    </message>
    <message>
        <source>Turn columns of periods into rows</source>
        <translation>Mettre en lignes les colonnes de périodes</translation>
    </message>
    <message>
        <source>Name of periods</source>
        <translation>Nom des périodes</translation>
    </message>
    <message>
        <source>Name of values</source>
        <translation>Nom des valeurs</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Cellules</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Dates</translation>
    </message>
    <message>
        <source>Read as blank</source>
        <translation>Aussi vides</translation>
    </message>
    <message>
        <source>-999; unknown</source>
        <translation>-999; inconnu</translation>
    </message>
    <message>
        <source>Cells to read as blank, with semicolons between them</source>
        <translation>Cellules à lire comme vides, séparées par des points-virgules</translation>
    </message>
    <message>
        <source>Keep the time of day</source>
        <translation>Conserver l’heure</translation>
    </message>
    <message>
        <source>Take times as written, not in UTC</source>
        <translation>Garder les heures telles quelles, sans UTC</translation>
    </message>
    <message>
        <source>Keep “North” and “north” apart</source>
        <translation>Distinguer «&#xa0;Nord&#xa0;» et «&#xa0;nord&#xa0;»</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Keep subtotals</source>
        <translation>Conserver les sous-totaux</translation>
    </message>
    <message>
        <source>Keep footnotes and rows of tags</source>
        <translation>Conserver les notes et lignes de balises</translation>
    </message>
    <message>
        <source>Leave out rows of the wrong length</source>
        <translation>Exclure les lignes de longueur incorrecte</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Virgule</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Point-virgule</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulation</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Barre verticale</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no line holds the column names</comment>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>Point (1,234.5)</source>
        <translation>Point (1,234.5)</translation>
    </message>
    <message>
        <source>Comma (1.234,5)</source>
        <translation>Virgule (1.234,5)</translation>
    </message>
    <message>
        <source>Day first (31/12/24)</source>
        <translation>Jour d’abord (31/12/24)</translation>
    </message>
    <message>
        <source>Month first (12/31/24)</source>
        <translation>Mois d’abord (12/31/24)</translation>
    </message>
    <message>
        <source>Year first (24/12/31)</source>
        <translation>Année d’abord (24/12/31)</translation>
    </message>
    <message>
        <source>“%1” is a running total</source>
        <translation>«&#xa0;%1&#xa0;» est un cumul</translation>
    </message>
    <message>
        <source>Replace “%1” with its change from period to period</source>
        <translation>Remplacer «&#xa0;%1&#xa0;» par sa variation d’une période à l’autre</translation>
    </message>
    <message>
        <source>Leave out groups such as “World”</source>
        <translation>Exclure les ensembles tels que «&#xa0;Monde&#xa0;»</translation>
    </message>
    <message>
        <source>Look for</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Quotation marks after a backslash</source>
        <translation>Guillemets après une barre inverse</translation>
    </message>
    <message>
        <source>Several columns in one</source>
        <translation>Plusieurs colonnes en une</translation>
    </message>
    <message>
        <source>Headers of several rows</source>
        <translation>En-têtes de plusieurs lignes</translation>
    </message>
    <message>
        <source>A second table below</source>
        <translation>Un second tableau en dessous</translation>
    </message>
    <message>
        <source>Labels meant for the rows below</source>
        <translation>Libellés valant pour les lignes suivantes</translation>
    </message>
    <message>
        <source>Error cells and other rare cells</source>
        <translation>Cellules d’erreur et autres cas rares</translation>
    </message>
    <message>
        <source>Flags, currencies and durations</source>
        <translation>Indicateurs, devises et durées</translation>
    </message>
    <message>
        <source>Dots between thousands</source>
        <translation>Points entre les milliers</translation>
    </message>
    <message>
        <source>Quarters, fiscal years and rare dates</source>
        <translation>Trimestres, exercices et dates rares</translation>
    </message>
    <message>
        <source>The order of dates that makes sense</source>
        <translation>L’ordre des dates qui a un sens</translation>
    </message>
    <message>
        <source>The century of short years</source>
        <translation>Le siècle des années abrégées</translation>
    </message>
    <message>
        <source>Totals without a label</source>
        <translation>Totaux sans libellé</translation>
    </message>
    <message>
        <source>Years among quarters or months</source>
        <translation>Années parmi les trimestres ou mois</translation>
    </message>
    <message>
        <source>The measure and levels, by their values</source>
        <translation>La mesure et les niveaux, par leurs valeurs</translation>
    </message>
</context>
<context>
    <name>reptile::LevelChart</name>
    <message>
        <source>Chart of the groups</source>
        <translation>Graphique des groupes</translation>
    </message>
    <message>
        <source>%1 of %2; drag for more</source>
        <translation>%1 sur %2&#xa0;; faites glisser pour voir la suite</translation>
    </message>
    <message>
        <source>%1 groups; scroll to zoom</source>
        <translation>%1 groupes&#xa0;; zoomez avec la molette</translation>
    </message>
</context>
<context>
    <name>reptile::LoadingPage</name>
    <message>
        <source>Opening %1</source>
        <translation>Ouverture en cours&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>reptile::MainWindow</name>
    <message>
        <source>Writing the report</source>
        <translation>Écriture du rapport</translation>
    </message>
</context>
<context>
    <name>reptile::MapChart</name>
    <message>
        <source>Map of the groups</source>
        <translation>Carte des groupes</translation>
    </message>
</context>
<context>
    <name>reptile::MapController</name>
    <message>
        <source>Drawing the map</source>
        <translation>Tracé de la carte</translation>
    </message>
    <message>
        <source>Add a map</source>
        <translation>Ajouter une carte</translation>
    </message>
    <message>
        <source>GeoJSON maps (%1)</source>
        <translation>Cartes GeoJSON (%1)</translation>
    </message>
    <message>
        <source>A map needs data. Open the data first, and then drop the map.</source>
        <translation>Une carte a besoin de données. Ouvrez d’abord les données, puis déposez la carte.</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Lecture de la carte</translation>
    </message>
    <message>
        <source>Remove the map</source>
        <translation>Retirer la carte</translation>
    </message>
    <message>
        <source>Add a feature</source>
        <translation>Ajouter un facteur</translation>
    </message>
    <message>
        <source>The neighbours&apos; value is now among the features.</source>
        <translation>La valeur des voisins fait maintenant partie des facteurs.</translation>
    </message>
    <message>
        <source>Drop a GeoJSON file here, with a shape for each country, county or other group. Data with columns of latitude and longitude needs none.</source>
        <translation>Déposez ici un fichier GeoJSON, avec une forme par pays, département ou autre groupe. Des données avec des colonnes de latitude et de longitude n’en ont pas besoin.</translation>
    </message>
</context>
<context>
    <name>reptile::MapView</name>
    <message>
        <source>Join on</source>
        <translation>Joindre sur</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorer selon</translation>
    </message>
    <message>
        <source>Observed values</source>
        <translation>Valeurs observées</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Écart à la valeur attendue</translation>
    </message>
    <message>
        <source>Not on the map: %1.</source>
        <translation>Absents de la carte&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>reptile::Menus</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Éd&amp;ition</translation>
    </message>
    <message>
        <source>&amp;Analyse</source>
        <translation>&amp;Analyse</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affic&amp;hage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Vider cette liste</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>Same as the desktop</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traduit par un modèle d’IA)</translation>
    </message>
    <message>
        <source>The language changes when you next start Reptile.</source>
        <translation>La langue changera au prochain démarrage de Reptile.</translation>
    </message>
    <message>
        <source>Reptile %1 finds the group behind an aggregate that looks wrong.</source>
        <translation>Reptile %1 trouve le groupe à l’origine d’un agrégat qui semble faux.</translation>
    </message>
    <message>
        <source>It builds on the method of Huang and Wu&apos;s paper on Reptile.</source>
        <translation>Il s’appuie sur la méthode de l’article de Huang et Wu consacré à Reptile.</translation>
    </message>
    <message>
        <source>It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. It uses Qt, QCustomPlot and Eigen.</source>
        <translation>C’est un logiciel libre sous licence publique générale GNU, version 3 ou ultérieure, fourni sans aucune garantie. Il utilise Qt, QCustomPlot et Eigen.</translation>
    </message>
    <message>
        <source>The French and Spanish texts are model-translated.</source>
        <translation>Les textes français et espagnols ont été traduits par un modèle d’IA.</translation>
    </message>
    <message>
        <source>About Reptile</source>
        <translation>À propos de Reptile</translation>
    </message>
    <message>
        <source>Forget the trusted addresses</source>
        <translation>Oublier les adresses de confiance</translation>
    </message>
</context>
<context>
    <name>reptile::MetricBar</name>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Spread</source>
        <extracomment>The standard deviation, in one short word.</extracomment>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Ratio</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Divided by</source>
        <translation>Divisée par</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistique</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Nombre de lignes</translation>
    </message>
    <message>
        <source>Spread (standard deviation)</source>
        <translation>Dispersion (écart type)</translation>
    </message>
</context>
<context>
    <name>reptile::ModelPanel</name>
    <message>
        <source>Use the built-in features</source>
        <translation>Utiliser les facteurs intégrés</translation>
    </message>
    <message>
        <source>Take expected values from</source>
        <translation>Source des valeurs attendues</translation>
    </message>
    <message>
        <source>If you have a budget or a forecast, add it as auxiliary data and choose it here.</source>
        <translation>Si vous avez un budget ou une prévision, ajoutez ces données auxiliaires et choisissez-les ici.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>The robust method allows for outliers and for noisy groups. The other is the method as first published.</source>
        <translation>La méthode robuste tient compte des valeurs aberrantes et des groupes très variables. L’autre est la méthode publiée à l’origine.</translation>
    </message>
    <message>
        <source>Robust (recommended)</source>
        <translation>Robuste (recommandée)</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Comme dans l’article</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>A multi-level model lets each parent group have a pattern of its own. A linear model has one pattern for all.</source>
        <translation>Un modèle multiniveau laisse chaque groupe parent suivre son propre schéma. Un modèle linéaire applique le même à tous.</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>Le modèle</translation>
    </message>
    <message>
        <source>Reptile learns what to expect from comparable groups. These settings rarely need changing.</source>
        <translation>Reptile déduit les valeurs attendues de groupes comparables. Ces réglages sont rarement à changer.</translation>
    </message>
    <message>
        <source>A pattern for each parent group</source>
        <translation>Un schéma par groupe parent</translation>
    </message>
    <message>
        <source>One pattern for all</source>
        <translation>Un même schéma pour tous</translation>
    </message>
    <message>
        <source>%1: learnt from %2 groups.</source>
        <translation>%1&#xa0;: appris sur %2 groupes.</translation>
    </message>
    <message>
        <source>Its score (AIC) is %1.</source>
        <translation>Son score (AIC) est de %1.</translation>
    </message>
    <message>
        <source>The fit did not converge.</source>
        <translation>L’ajustement n’a pas convergé.</translation>
    </message>
</context>
<context>
    <name>reptile::NotesPanel</name>
    <message>
        <source>Findings that you have judged</source>
        <translation>Constats que vous avez évalués</translation>
    </message>
    <message>
        <source>Notes for the report</source>
        <translation>Notes pour le rapport</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>Confirmé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Dismissed: %1</source>
        <translation>Écarté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not yet judged: %1</source>
        <translation>À évaluer&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>reptile::NoticeArea</name>
    <message>
        <source>Close this message</source>
        <translation>Fermer ce message</translation>
    </message>
</context>
<context>
    <name>reptile::OpenController</name>
    <message>
        <source>Data files and saved analyses (%1)</source>
        <translation>Fichiers de données et analyses enregistrées (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>%1 has changed on disk since it was read.</source>
        <translation>%1 a changé sur le disque depuis sa lecture.</translation>
    </message>
    <message>
        <source>Reload and rerun</source>
        <translation>Recharger et relancer</translation>
    </message>
    <message>
        <source>A saved analysis names its own data files. Open it alone.</source>
        <translation>Une analyse enregistrée désigne ses propres fichiers de données. Ouvrez-la seule.</translation>
    </message>
    <message>
        <source>Reading the data</source>
        <translation>Lecture des données</translation>
    </message>
    <message>
        <source>Reptile did not close properly. Your unsaved work on %1 was kept.</source>
        <translation>Reptile ne s’est pas fermé correctement. Votre travail non enregistré sur %1 a été conservé.</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Paramètres d’import…</translation>
    </message>
    <message>
        <source>A file is missing</source>
        <translation>Un fichier est introuvable</translation>
    </message>
    <message>
        <source>A file has changed</source>
        <translation>Un fichier a changé</translation>
    </message>
    <message>
        <source>Locate it…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>Localiser %1</translation>
    </message>
    <message>
        <source>Open without it</source>
        <translation>Ouvrir sans ce fichier</translation>
    </message>
    <message>
        <source>Rerun on the new data</source>
        <translation>Relancer sur les nouvelles données</translation>
    </message>
</context>
<context>
    <name>reptile::PathChart</name>
    <message>
        <source>The path from the total to the selected group</source>
        <translation>Le chemin du total au groupe sélectionné</translation>
    </message>
    <message>
        <source>Click for the other ways to split.</source>
        <translation>Cliquez pour les autres ventilations.</translation>
    </message>
    <message>
        <source>Click to see all groups.</source>
        <translation>Cliquez pour voir tous les groupes.</translation>
    </message>
    <message>
        <source>Observed: %1</source>
        <translation>Observé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Expected: %1 (%2)</source>
        <translation>Attendu&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>%1 (has a suspect)</source>
        <translation>%1 (contient un suspect)</translation>
    </message>
</context>
<context>
    <name>reptile::PathController</name>
    <message>
        <source>Tracing the path</source>
        <translation>Tracé du chemin</translation>
    </message>
    <message>
        <source>Move along the path</source>
        <translation>Se déplacer sur le chemin</translation>
    </message>
</context>
<context>
    <name>reptile::PeriodChoice</name>
    <message>
        <source>Periods</source>
        <translation>Périodes</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Années</translation>
    </message>
    <message>
        <source>Quarters</source>
        <translation>Trimestres</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Mois</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Semaines</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Jours</translation>
    </message>
</context>
<context>
    <name>reptile::PictureController</name>
    <message>
        <source>The chart is on the clipboard.</source>
        <translation>Le graphique est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>No chart is in view.</source>
        <translation>Aucun graphique n’est affiché.</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>Enregistrer le graphique</translation>
    </message>
    <message>
        <source>Picture (%1)</source>
        <translation>Image (%1)</translation>
    </message>
    <message>
        <source>The chart is in %1</source>
        <translation>Le graphique est dans %1</translation>
    </message>
</context>
<context>
    <name>reptile::Placeholder</name>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
</context>
<context>
    <name>reptile::PreviewModel</name>
    <message>
        <source>Number</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Click to choose how “%1” is read</source>
        <translation>Cliquez pour choisir comment lire «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>reptile::PreviewView</name>
    <message>
        <source>Import notes</source>
        <translation>Remarques d’import</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Données lues</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Texte d’origine</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Running total: use its change per period</source>
        <translation>Cumul&#xa0;: utiliser sa variation par période</translation>
    </message>
</context>
<context>
    <name>reptile::ProgressStrip</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
</context>
<context>
    <name>reptile::RangeEditor</name>
    <message>
        <source>Up to</source>
        <translation>Jusqu’à</translation>
    </message>
    <message>
        <source>From</source>
        <translation>À partir de</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Inférieur à</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Supérieur à</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Borne supérieure</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inférieure</translation>
    </message>
    <message>
        <source>2024, 2024-03 or 2024-03-31</source>
        <translation>2024, 2024-03 ou 2024-03-31</translation>
    </message>
</context>
<context>
    <name>reptile::RecordsController</name>
    <message>
        <source>Fetching the records</source>
        <translation>Chargement des enregistrements</translation>
    </message>
    <message>
        <source>%1 has no records. If it should have some, they are missing from the data.</source>
        <translation>%1 n’a aucun enregistrement. S’il devrait y en avoir, ils manquent dans les données.</translation>
    </message>
    <message>
        <source>%1 records are too many for the clipboard. Export them instead.</source>
        <translation>%1 enregistrements, c’est trop pour le presse-papiers. Exportez-les plutôt.</translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln record(s).</source>
        <translation>
            <numerusform>%Ln enregistrement copié.</numerusform>
            <numerusform>%Ln enregistrements copiés.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RecordsModel</name>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
</context>
<context>
    <name>reptile::RecordsView</name>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln record(s)</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln enregistrement</numerusform>
            <numerusform>%1&#xa0;: %Ln enregistrements</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::RemoteConsent</name>
    <message>
        <source>%1 reads from another place:</source>
        <translation>%1 lit des données ailleurs&#xa0;:</translation>
    </message>
    <message>
        <source>It may be sent your password. Connect only if you know it and trust whoever made the file.</source>
        <translation>Votre mot de passe peut y être envoyé. Ne vous connectez que si vous connaissez cette adresse et faites confiance à l’auteur du fichier.</translation>
    </message>
    <message>
        <source>Connect to %1?</source>
        <translation>Se connecter à %1&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Do not ask again for this address</source>
        <translation>&amp;Ne plus demander pour cette adresse</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
</context>
<context>
    <name>reptile::ReportDialog</name>
    <message>
        <source>Brief: one page</source>
        <translation>Résumé&#xa0;: une page</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exporter le rapport</translation>
    </message>
    <message>
        <source>Preview of the report</source>
        <translation>Aperçu du rapport</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Sections</translation>
    </message>
    <message>
        <source>The path from the total</source>
        <translation>Le chemin depuis le total</translation>
    </message>
    <message>
        <source>The evidence</source>
        <translation>Les indices</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Démarche suivie</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Data and method</source>
        <translation>Données et méthode</translation>
    </message>
    <message>
        <source>You can save it as a PDF or a web page, or all findings as CSV or JSON.</source>
        <translation>Vous pouvez l’enregistrer en PDF ou en page web, ou tous les résultats en CSV ou JSON.</translation>
    </message>
    <message>
        <source>Drawing the pages…</source>
        <translation>Tracé des pages…</translation>
    </message>
    <message>
        <source>The first %1 of %2 pages</source>
        <translation>Les %1 premières pages sur %2</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>Pages&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>reptile::ReviewController</name>
    <message>
        <source>Adding up the groups</source>
        <translation>Calcul des totaux par groupe</translation>
    </message>
    <message>
        <source>End the what-if</source>
        <translation>Quitter la simulation</translation>
    </message>
    <message>
        <source>Edit the notes</source>
        <translation>Modifier les notes</translation>
    </message>
    <message numerus="yes">
        <source>What if %n group(s) were repaired?</source>
        <translation>
            <numerusform>Et si l’on corrigeait %n groupe&#xa0;?</numerusform>
            <numerusform>Et si l’on corrigeait %n groupes&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>All data: %1.</source>
        <translation>Ensemble des données&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Here: %1. All data: %2.</source>
        <translation>Ici&#xa0;: %1. Ensemble des données&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Écarter</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>What did you find out? The note goes into the report.</source>
        <translation>Qu’avez-vous découvert&#xa0;? La note figurera dans le rapport.</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>What if %1 were repaired?</source>
        <translation>Et si l’on corrigeait %1&#xa0;?</translation>
    </message>
</context>
<context>
    <name>reptile::SampleGuide</name>
    <message>
        <source>the sample</source>
        <translation>l’exemple</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>Chercher pourquoi</translation>
    </message>
    <message>
        <source>Complain</source>
        <translation>Signaler</translation>
    </message>
    <message>
        <source>%1 and %2 both report little drought. Did it rain there? The sample comes with a rainfall table.</source>
        <translation>%1 et %2 déclarent peu de sécheresse. Y a-t-il plu&#xa0;? L’exemple est fourni avec une table des précipitations.</translation>
    </message>
    <message>
        <source>Add the rainfall</source>
        <translation>Ajouter les précipitations</translation>
    </message>
</context>
<context>
    <name>reptile::SaveController</name>
    <message>
        <source>Unsaved work could not be backed up, so save it soon. %1</source>
        <translation>Le travail en cours n’a pas pu être sauvegardé&#xa0;: enregistrez-le sans tarder. %1</translation>
    </message>
    <message>
        <source>Save the analysis?</source>
        <translation>Enregistrer l’analyse&#xa0;?</translation>
    </message>
    <message>
        <source>Your analysis of %1 has changes that are not saved.</source>
        <translation>Votre analyse portant sur %1 comporte des modifications non enregistrées.</translation>
    </message>
    <message>
        <source>Save the analysis</source>
        <translation>Enregistrer l’analyse</translation>
    </message>
    <message>
        <source>Reptile analysis (%1)</source>
        <translation>Analyse Reptile (%1)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Fichier %1 enregistré</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Enregistrer ailleurs…</translation>
    </message>
    <message>
        <source>%1 has changed on disk since this analysis was opened or saved. Replacing it loses those changes.</source>
        <translation>%1 a changé sur le disque depuis l’ouverture ou l’enregistrement de cette analyse. Le remplacer efface ces changements.</translation>
    </message>
</context>
<context>
    <name>reptile::ScanController</name>
    <message>
        <source>Scanning</source>
        <translation>Balayage en cours</translation>
    </message>
    <message>
        <source>A scan needs no complaint. It compares every group with what to expect, and lists those that stand out.</source>
        <translation>Un balayage ne nécessite aucun signalement. Il compare chaque groupe à sa valeur attendue et liste ceux qui se démarquent.</translation>
    </message>
    <message>
        <source>Open a finding of the scan</source>
        <translation>Ouvrir un constat du balayage</translation>
    </message>
    <message>
        <source>Comparing the periods</source>
        <translation>Comparaison des périodes</translation>
    </message>
</context>
<context>
    <name>reptile::ScanModel</name>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>À examiner</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Nombre de lignes</translation>
    </message>
    <message>
        <source>Your note: %1</source>
        <translation>Votre note&#xa0;: %1</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Time line</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hiérarchie</translation>
    </message>
</context>
<context>
    <name>reptile::ScanView</name>
    <message>
        <source>All kinds</source>
        <translation>Tous les types</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Toutes les mesures</translation>
    </message>
    <message>
        <source>All hierarchies</source>
        <translation>Toutes hiérarchies</translation>
    </message>
    <message>
        <source>Any status</source>
        <translation>Tous les états</translation>
    </message>
    <message>
        <source>Results of the scan</source>
        <translation>Résultats du balayage</translation>
    </message>
    <message>
        <source>%1 of %2 shown.</source>
        <translation>%1 sur %2 affichés.</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>Trouvés : %1.</translation>
    </message>
    <message>
        <source>Notes: %1.</source>
        <translation>Remarques : %1.</translation>
    </message>
</context>
<context>
    <name>reptile::ScatterChart</name>
    <message>
        <source>Observed against expected values</source>
        <translation>Valeurs observées en fonction des valeurs attendues</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>Comme attendu</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>Échelle log.</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
</context>
<context>
    <name>reptile::SidePanel</name>
    <message>
        <source>Side panel</source>
        <translation>Panneau latéral</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Déplié</translation>
    </message>
    <message>
        <source>Folded</source>
        <translation>Replié</translation>
    </message>
</context>
<context>
    <name>reptile::SplitBar</name>
    <message>
        <source>Split by</source>
        <translation>Ventiler par</translation>
    </message>
</context>
<context>
    <name>reptile::StatusController</name>
    <message>
        <source>Rows: %1</source>
        <translation>Lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Rows: %1 of %2</source>
        <translation>Lignes&#xa0;: %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>%n import note(s)</source>
        <translation>
            <numerusform>%n remarque d’import</numerusform>
            <numerusform>%n remarques d’import</numerusform>
        </translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Examiner…</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more note(s) on this data.</source>
        <translation>
            <numerusform>Il y a %n autre remarque sur ces données.</numerusform>
            <numerusform>Il y a %n autres remarques sur ces données.</numerusform>
        </translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Garder le premier</translation>
    </message>
    <message numerus="yes">
        <source>There are %n note(s) on how this data was read.</source>
        <translation>
            <numerusform>Il y a %n remarque sur la lecture de ces données.</numerusform>
            <numerusform>Il y a %n remarques sur la lecture de ces données.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>reptile::SuggestionStrip</name>
    <message>
        <source>Groups that are worth a look</source>
        <translation>Groupes qui méritent un regard</translation>
    </message>
    <message>
        <source>Looking for suspicious groups…</source>
        <translation>Recherche de groupes suspects…</translation>
    </message>
    <message>
        <source>Worth a look</source>
        <translation>À regarder</translation>
    </message>
    <message>
        <source>All %1</source>
        <translation>Les %1</translation>
    </message>
</context>
<context>
    <name>reptile::TimelineChart</name>
    <message>
        <source>Time lines of the groups</source>
        <translation>Chronologies des groupes</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>%1 of %2 groups</source>
        <translation>%1 groupes sur %2</translation>
    </message>
</context>
<context>
    <name>reptile::Tr</name>
    <message>
        <source>Say where it is now with --locate %1=PATH.</source>
        <translation>Indiquez son nouvel emplacement avec --locate %1=PATH.</translation>
    </message>
    <message>
        <source>No column looks like a measure. Name one with --measure, or use --stat count.</source>
        <translation>Aucune colonne ne ressemble à une mesure. Indiquez-en une avec --measure, ou utilisez --stat count.</translation>
    </message>
    <message>
        <source>There is no hierarchy “%1”. Choose one of: %2.</source>
        <translation>Il n’y a pas de hiérarchie «&#xa0;%1&#xa0;». Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No model was fitted, so none was exported.</source>
        <translation>Aucun modèle n’a été ajusté&#xa0;; aucun n’a donc été exporté.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Écriture terminée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot write to standard output. Check that its target has free space.</source>
        <translation>Impossible d’écrire sur la sortie standard. Vérifiez qu’il reste de l’espace libre à sa destination.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Avertissement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Print JSON instead of tables.</source>
        <translation>Produire du JSON au lieu de tableaux.</translation>
    </message>
    <message>
        <source>Print no warnings and no progress.</source>
        <translation>N’afficher ni avertissements ni progression.</translation>
    </message>
    <message>
        <source>The language of sentences: en, es or fr.</source>
        <translation>La langue des phrases&#xa0;: en, es ou fr.</translation>
    </message>
    <message>
        <source>Use this many threads instead of all cores.</source>
        <translation>Utiliser ce nombre de threads au lieu de tous les cœurs.</translation>
    </message>
    <message>
        <source>Read from a PostgreSQL or ClickHouse server.</source>
        <translation>Lire depuis un serveur PostgreSQL ou ClickHouse.</translation>
    </message>
    <message>
        <source>The table in that database.</source>
        <translation>La table dans cette base de données.</translation>
    </message>
    <message>
        <source>A hierarchy, coarse to fine. Detected if none is given.</source>
        <translation>Une hiérarchie, du plus général au plus fin. Détectée si aucune n’est indiquée.</translation>
    </message>
    <message>
        <source>Treat the groups of this hierarchy as periods.</source>
        <translation>Traiter les groupes de cette hiérarchie comme des périodes.</translation>
    </message>
    <message>
        <source>The numeric column.</source>
        <translation>La colonne numérique.</translation>
    </message>
    <message>
        <source>count, sum, mean, std or ratio. The default is sum.</source>
        <translation>count, sum, mean, std ou ratio. Par défaut&#xa0;: sum.</translation>
    </message>
    <message>
        <source>The denominator of a ratio.</source>
        <translation>Le dénominateur d’un ratio.</translation>
    </message>
    <message>
        <source>The levels to group by.</source>
        <translation>Les niveaux de regroupement.</translation>
    </message>
    <message>
        <source>The group to complain about or to show.</source>
        <translation>Le groupe à signaler ou à afficher.</translation>
    </message>
    <message>
        <source>Complain that the value is too high or too low.</source>
        <translation>Signaler que la valeur est trop élevée ou trop basse.</translation>
    </message>
    <message>
        <source>Complain that the value should be this one.</source>
        <translation>Signaler que la valeur devrait être celle-ci.</translation>
    </message>
    <message>
        <source>Try only this hierarchy.</source>
        <translation>N’essayer que cette hiérarchie.</translation>
    </message>
    <message>
        <source>Keep drilling into the culprit while the evidence holds.</source>
        <translation>Continuer à détailler le groupe en cause tant que les indices le justifient.</translation>
    </message>
    <message>
        <source>Show this group and its evidence, whatever its rank.</source>
        <translation>Afficher ce groupe et ses indices, quel que soit son rang.</translation>
    </message>
    <message>
        <source>The method. The default is robust.</source>
        <translation>La méthode. Par défaut&#xa0;: robust.</translation>
    </message>
    <message>
        <source>The model. The default is multilevel.</source>
        <translation>Le modèle. Par défaut&#xa0;: multilevel.</translation>
    </message>
    <message>
        <source>Join an auxiliary table on columns of the same name.</source>
        <translation>Joindre une table auxiliaire sur les colonnes de même nom.</translation>
    </message>
    <message>
        <source>Join the preceding --aux on these columns.</source>
        <translation>Joindre la table --aux précédente sur ces colonnes.</translation>
    </message>
    <message>
        <source>Use this column of the preceding --aux.</source>
        <translation>Utiliser cette colonne de la table --aux précédente.</translation>
    </message>
    <message>
        <source>How repeated keys of the preceding --aux are combined.</source>
        <translation>La façon de combiner les clés répétées de la table --aux précédente.</translation>
    </message>
    <message>
        <source>Add a custom feature.</source>
        <translation>Ajouter un facteur personnalisé.</translation>
    </message>
    <message>
        <source>Use only auxiliary and custom features.</source>
        <translation>N’utiliser que les facteurs auxiliaires et personnalisés.</translation>
    </message>
    <message>
        <source>Switch off a feature.</source>
        <translation>Désactiver un facteur.</translation>
    </message>
    <message>
        <source>Give a feature the same effect in all clusters.</source>
        <translation>Donner à un facteur le même effet dans toutes les grappes.</translation>
    </message>
    <message>
        <source>Take expected values from this auxiliary column or feature.</source>
        <translation>Tirer les valeurs attendues de cette colonne auxiliaire ou de ce facteur.</translation>
    </message>
    <message>
        <source>Compare models with and without the added data.</source>
        <translation>Comparer les modèles avec et sans les données ajoutées.</translation>
    </message>
    <message>
        <source>Write each model&apos;s data and fit into this folder.</source>
        <translation>Écrire dans ce dossier les données et l’ajustement de chaque modèle.</translation>
    </message>
    <message>
        <source>Show this many groups, findings or records; 0 for all.</source>
        <translation>Afficher ce nombre de groupes, de constats ou d’enregistrements&#xa0;; 0 pour tous.</translation>
    </message>
    <message>
        <source>Skip this many records.</source>
        <translation>Sauter ce nombre d’enregistrements.</translation>
    </message>
    <message>
        <source>Exit with status 3 if anything is found.</source>
        <translation>Quitter avec le code 3 en cas de constat.</translation>
    </message>
    <message>
        <source>Write a .pdf, .html, .csv or .json report.</source>
        <translation>Écrire un rapport .pdf, .html, .csv ou .json.</translation>
    </message>
    <message>
        <source>A note for the report and the saved analysis.</source>
        <translation>Une note pour le rapport et l’analyse enregistrée.</translation>
    </message>
    <message>
        <source>Save the analysis.</source>
        <translation>Enregistrer l’analyse.</translation>
    </message>
    <message>
        <source>Where a file of a saved analysis has moved to.</source>
        <translation>Le nouvel emplacement d’un fichier d’une analyse enregistrée.</translation>
    </message>
    <message>
        <source>Show what was read and detected.</source>
        <translation>Afficher ce qui a été lu et détecté.</translation>
    </message>
    <message>
        <source>Show aggregates.</source>
        <translation>Afficher des agrégats.</translation>
    </message>
    <message>
        <source>Rank the groups behind a complaint.</source>
        <translation>Classer les groupes à l’origine d’un signalement.</translation>
    </message>
    <message>
        <source>Find suspicious groups without a complaint.</source>
        <translation>Trouver les groupes suspects sans signalement.</translation>
    </message>
    <message>
        <source>Show the rows of a group.</source>
        <translation>Afficher les lignes d’un groupe.</translation>
    </message>
    <message>
        <source>Write a synthetic sample to try.</source>
        <translation>Écrire un exemple synthétique à essayer.</translation>
    </message>
    <message>
        <source>Finds the group behind an aggregate that looks wrong.</source>
        <translation>Trouve le groupe à l’origine d’un agrégat qui semble faux.</translation>
    </message>
    <message>
        <source>SOURCE is data files, a saved .reptile analysis, or --database and --table.</source>
        <translation>SOURCE désigne des fichiers de données, une analyse .reptile enregistrée, ou --database et --table.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. Write it as --%1 %3.</source>
        <translation>--%1 ne peut pas valoir «&#xa0;%2&#xa0;». Utilisez la forme --%1 %3.</translation>
    </message>
    <message>
        <source>The sheet of a workbook. Default: the first that holds a table.</source>
        <translation>La feuille d’un classeur. Par défaut&#xa0;: la première qui contient une table.</translation>
    </message>
    <message>
        <source>The encoding of the text, such as windows-1252.</source>
        <translation>L’encodage du texte, par exemple windows-1252.</translation>
    </message>
    <message>
        <source>What separates fields: comma, semicolon, tab, pipe, space or a character.</source>
        <translation>Le séparateur de champs&#xa0;: comma, semicolon, tab, pipe, space ou un caractère.</translation>
    </message>
    <message>
        <source>The line of the column names; 0 when there is none.</source>
        <translation>La ligne des noms de colonnes&#xa0;; 0 s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>Read quotation marks as ordinary characters.</source>
        <translation>Lire les guillemets comme des caractères ordinaires.</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>Le séparateur décimal&#xa0;: point ou comma.</translation>
    </message>
    <message>
        <source>How to read 01/02/03: day-first, month-first or year-first.</source>
        <translation>Comment lire 01/02/03&#xa0;: day-first, month-first ou year-first.</translation>
    </message>
    <message>
        <source>Keep the time of day in dates.</source>
        <translation>Conserver l’heure dans les dates.</translation>
    </message>
    <message>
        <source>Take times as written instead of in UTC.</source>
        <translation>Garder les heures telles quelles au lieu de les convertir en UTC.</translation>
    </message>
    <message>
        <source>Read a column as text, number or date. Repeatable.</source>
        <translation>Lire une colonne avec le type text, number ou date. Répétable.</translation>
    </message>
    <message>
        <source>Read cells with this text as blank. Repeatable.</source>
        <translation>Lire comme vides les cellules qui contiennent ce texte. Répétable.</translation>
    </message>
    <message>
        <source>Keep apart keys that differ only in case, spaces or Unicode form.</source>
        <translation>Distinguer les clés qui ne diffèrent que par la casse, les espaces ou la forme Unicode.</translation>
    </message>
    <message>
        <source>Keep subtotal rows.</source>
        <translation>Conserver les lignes de sous-totaux.</translation>
    </message>
    <message>
        <source>Keep footnotes, comments, repeated headers and rows of tags or units.</source>
        <translation>Conserver les notes de bas de page, les commentaires, les en-têtes répétés et les lignes de balises ou d’unités.</translation>
    </message>
    <message>
        <source>Leave out rows with too many or too few fields.</source>
        <translation>Exclure les lignes qui ont trop ou trop peu de champs.</translation>
    </message>
    <message>
        <source>Add a column that holds the name of each row&apos;s file.</source>
        <translation>Ajouter une colonne contenant le nom du fichier de chaque ligne.</translation>
    </message>
    <message>
        <source>Turn the year or date columns into two columns with these names.</source>
        <translation>Transformer les colonnes d’années ou de dates en deux colonnes portant ces noms.</translation>
    </message>
    <message>
        <source>Replace a running total with its change per period. Repeatable.</source>
        <translation>Remplacer un cumul par sa variation par période. Répétable.</translation>
    </message>
    <message>
        <source>See reptile-cli --help.</source>
        <translation>Voir reptile-cli --help.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Interrompu.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or analyse a part of the data.</source>
        <translation>La mémoire est insuffisante. Fermez d’autres programmes, ou analysez une partie des données.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. It takes %3.</source>
        <translation>--%1 ne peut pas valoir «&#xa0;%2&#xa0;». Cette option accepte %3.</translation>
    </message>
    <message>
        <source>The analysis has no file called “%1”. Its files are: %2.</source>
        <translation>L’analyse n’a pas de fichier nommé «&#xa0;%1&#xa0;». Ses fichiers sont&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Begin with one of these commands: %1.</source>
        <translation>Commencez par l’une de ces commandes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>--%1 does not apply to “%2”, only to: %3.</source>
        <translation>--%1 ne s’applique pas à «&#xa0;%2&#xa0;», mais seulement à&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Name one folder to write the sample into.</source>
        <translation>Indiquez un seul dossier dans lequel écrire l’exemple.</translation>
    </message>
    <message>
        <source>--database and --table are needed together.</source>
        <translation>--database et --table doivent être utilisés ensemble.</translation>
    </message>
    <message>
        <source>Name one source: data files, a saved analysis, or --database and --table.</source>
        <translation>Indiquez une seule source&#xa0;: des fichiers de données, une analyse enregistrée, ou --database et --table.</translation>
    </message>
    <message>
        <source>Give either --too or --should-be, not both.</source>
        <translation>Indiquez soit --too, soit --should-be, mais pas les deux.</translation>
    </message>
    <message>
        <source>--%1 cannot be “%2”. It takes a whole number from %3 up.</source>
        <translation>--%1 ne peut pas valoir «&#xa0;%2&#xa0;». Cette option accepte un entier supérieur ou égal à %3.</translation>
    </message>
    <message>
        <source>--where names “%1” twice. To keep several of its values, use --filter.</source>
        <translation>--where cite deux fois «&#xa0;%1&#xa0;». Pour garder plusieurs de ses valeurs, utilisez --filter.</translation>
    </message>
    <message>
        <source>Name at most one saved analysis, before any data file.</source>
        <translation>Indiquez au plus une analyse enregistrée, avant tout fichier de données.</translation>
    </message>
    <message>
        <source>--stat ratio and --per are needed together.</source>
        <translation>--stat ratio et --per doivent être utilisés ensemble.</translation>
    </message>
    <message>
        <source>--%1 needs an auxiliary table. Name one with --aux.</source>
        <translation>--%1 nécessite une table auxiliaire. Indiquez-en une avec --aux.</translation>
    </message>
    <message>
        <source>Say what is wrong, with --too high, --too low or --should-be.</source>
        <translation>Indiquez ce qui ne va pas, avec --too high, --too low ou --should-be.</translation>
    </message>
    <message>
        <source>--should-be cannot be “%1”. It takes a number such as 1234.5.</source>
        <translation>--should-be ne peut pas valoir «&#xa0;%1&#xa0;». Cette option accepte un nombre tel que 1234.5.</translation>
    </message>
    <message numerus="yes">
        <source>%n more not shown; --top 0 shows all.</source>
        <translation>
            <numerusform>%n autre non affiché&#xa0;; --top 0 affiche tout.</numerusform>
            <numerusform>%n autres non affichés&#xa0;; --top 0 affiche tout.</numerusform>
        </translation>
    </message>
    <message>
        <source>number</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>date</source>
        <translation>date</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texte</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>measure</source>
        <translation>mesure</translation>
    </message>
    <message>
        <source>Hierarchy</source>
        <translation>Hiérarchie</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>périodes</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>Lignes&#xa0;: %1</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Somme</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Moyenne</translation>
    </message>
    <message>
        <source>Std dev</source>
        <translation>Écart type</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Ratio</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>did not converge</source>
        <translation>n’a pas convergé</translation>
    </message>
    <message>
        <source>Data files with the same columns, or a saved analysis.</source>
        <translation>Des fichiers de données ayant les mêmes colonnes, ou une analyse enregistrée.</translation>
    </message>
    <message>
        <source>%1%</source>
        <comment>a percentage</comment>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>The data changed while it was being analysed. Reload it and try again.</source>
        <translation>Les données ont changé pendant l’analyse. Rechargez-les et réessayez.</translation>
    </message>
    <message>
        <source>number of rows</source>
        <translation>nombre de lignes</translation>
    </message>
    <message>
        <source>sum of %1</source>
        <translation>somme de %1</translation>
    </message>
    <message>
        <source>mean of %1</source>
        <translation>moyenne de %1</translation>
    </message>
    <message>
        <source>spread of %1</source>
        <translation>dispersion de %1</translation>
    </message>
    <message>
        <source>ratio of %1 to %2</source>
        <translation>ratio de %1 sur %2</translation>
    </message>
    <message>
        <source>The file “%1” does not exist. Check its name and folder.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» n’existe pas. Vérifiez son nom et son dossier.</translation>
    </message>
    <message>
        <source>“%1” is a folder. Choose the data files in it.</source>
        <translation>«&#xa0;%1&#xa0;» est un dossier. Choisissez les fichiers de données qu’il contient.</translation>
    </message>
    <message>
        <source>“%1” is a pipe or a device. Save the data as a file first.</source>
        <translation>«&#xa0;%1&#xa0;» est un tube ou un périphérique. Enregistrez d’abord les données dans un fichier.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2. Check its permissions, and that no other program locks it.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: %2. Vérifiez ses droits d’accès et qu’aucun autre programme ne le verrouille.</translation>
    </message>
    <message>
        <source>“%1” unpacks to more than %2 times its size, which is past the limit. If it is a real table, open it as a plain CSV file.</source>
        <translation>Une fois décompressé, «&#xa0;%1&#xa0;» fait plus de %2 fois sa taille, ce qui dépasse la limite. S’il s’agit bien d’une table, ouvrez-la sous forme de fichier CSV non compressé.</translation>
    </message>
    <message>
        <source>“%1” (line %2)</source>
        <translation>«&#xa0;%1&#xa0;» (ligne %2)</translation>
    </message>
    <message>
        <source>“%1” has both decimal points and decimal commas. Each number was read with its own.</source>
        <translation>«&#xa0;%1&#xa0;» mêle points et virgules comme séparateurs décimaux. Chaque nombre a été lu avec le sien.</translation>
    </message>
    <message>
        <source>In the column “%1”, %2 could have either decimals or thousands. Choose the decimal mark (--decimal point or --decimal comma).</source>
        <translation>Dans la colonne «&#xa0;%1&#xa0;», le séparateur de %2 peut marquer les décimales ou les milliers. Choisissez le séparateur décimal (--decimal point ou --decimal comma).</translation>
    </message>
    <message>
        <source>In the column “%1”, %2 was read with the point as decimal mark and the comma between thousands. If that is wrong, choose the decimal comma (--decimal comma).</source>
        <translation>Dans la colonne «&#xa0;%1&#xa0;», %2 a été lu avec le point comme séparateur décimal et la virgule comme séparateur de milliers. Si c’est une erreur, choisissez la virgule décimale (--decimal comma).</translation>
    </message>
    <message>
        <source>The column “%1” mixes dates with the day first, such as %2, and with the month first, such as %3. Correct the file, or choose one order (--date-order day-first or --date-order month-first).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» mêle des dates commençant par le jour, comme %2, et par le mois, comme %3. Corrigez le fichier, ou choisissez un ordre (--date-order day-first ou --date-order month-first).</translation>
    </message>
    <message>
        <source>In the column “%1”, the date %2 could have the day or the month first, and no other date settles it. Choose the order (--date-order day-first or --date-order month-first).</source>
        <translation>Dans la colonne «&#xa0;%1&#xa0;», la date %2 peut commencer par le jour ou par le mois, et aucune autre date ne permet de trancher. Choisissez l’ordre (--date-order day-first ou --date-order month-first).</translation>
    </message>
    <message>
        <source>The encoding “%1” is not known. Use a name such as UTF-8, UTF-16LE or windows-1252.</source>
        <translation>L’encodage «&#xa0;%1&#xa0;» est inconnu. Utilisez un nom tel que UTF-8, UTF-16LE ou windows-1252.</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot be appended, because only one of them has the columns %3. Open files with the same columns, or add one as auxiliary data.</source>
        <translation>Impossible de mettre «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» bout à bout, car un seul des deux a les colonnes %3. Ouvrez des fichiers ayant les mêmes colonnes, ou ajoutez l’un d’eux comme données auxiliaires.</translation>
    </message>
    <message>
        <source>“%1” has column names but no rows. Export the data again, or choose another file or sheet.</source>
        <translation>«&#xa0;%1&#xa0;» a des noms de colonnes, mais aucune ligne. Exportez à nouveau les données, ou choisissez un autre fichier ou une autre feuille.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a file and a note about it</comment>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) have bytes that are not UTF-8, which were read as windows-1252.</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellule contient des octets non UTF-8, qui ont été lus en windows-1252.</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellules contiennent des octets non UTF-8, qui ont été lus en windows-1252.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is already a column “%1”. Choose another name for the new column.</source>
        <translation>Il existe déjà une colonne «&#xa0;%1&#xa0;». Choisissez un autre nom pour la nouvelle colonne.</translation>
    </message>
    <message>
        <source>Column %1 has no name, and is called “%2”.</source>
        <translation>La colonne %1 n’a pas de nom&#xa0;; elle a été nommée «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” and “%2” name the same groups, so they are one level, shown as “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» désignent les mêmes groupes et forment donc un seul niveau, affiché sous le nom «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The saved import choice “%1” has a value that cannot be used. Correct it or remove it.</source>
        <translation>Le paramètre d’import enregistré «&#xa0;%1&#xa0;» a une valeur inutilisable. Corrigez-le ou supprimez-le.</translation>
    </message>
    <message numerus="yes">
        <source>%n column(s), from “%1” to “%2”, are periods. To compare across time, unpivot them (--unpivot period=value).</source>
        <translation>
            <numerusform>%n colonne, de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;», est une période. Pour comparer dans le temps, mettez-la en lignes (--unpivot period=value).</numerusform>
            <numerusform>%n colonnes, de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;», sont des périodes. Pour comparer dans le temps, mettez-les en lignes (--unpivot period=value).</numerusform>
        </translation>
    </message>
    <message>
        <source>These measures hardly ever fall, and may be cumulative: %1. Running totals can be replaced with their change per period (--difference).</source>
        <translation>Ces mesures ne baissent presque jamais et sont peut-être des cumuls&#xa0;: %1. Un cumul peut être remplacé par sa variation par période (--difference).</translation>
    </message>
    <message>
        <source>Checking the rows</source>
        <translation>Vérification des lignes</translation>
    </message>
    <message>
        <source>Finding hierarchies</source>
        <translation>Recherche des hiérarchies</translation>
    </message>
    <message>
        <source>No data file was given. Choose a CSV, .csv.gz or .xlsx file.</source>
        <translation>Aucun fichier de données n’a été indiqué. Choisissez un fichier CSV, .csv.gz ou .xlsx.</translation>
    </message>
    <message>
        <source>There is not enough memory to open “%1”. Close other programs, export fewer rows or columns, or load the table into a database and connect to that.</source>
        <translation>La mémoire est insuffisante pour ouvrir «&#xa0;%1&#xa0;». Fermez d’autres programmes, exportez moins de lignes ou de colonnes, ou chargez la table dans une base de données et connectez-vous-y.</translation>
    </message>
    <message>
        <source>“%1” is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.</source>
        <translation>«&#xa0;%1&#xa0;» est un ancien classeur .xls ou un classeur protégé par mot de passe. Enregistrez-le en .xlsx sans mot de passe, ou en CSV.</translation>
    </message>
    <message>
        <source>“%1” is in the %2 format, which Reptile does not read. Save the table as CSV or .xlsx.</source>
        <translation>«&#xa0;%1&#xa0;» est au format %2, que Reptile ne lit pas. Enregistrez la table en CSV ou en .xlsx.</translation>
    </message>
    <message>
        <source>“%1” is a binary file, not a table. Choose a CSV, .csv.gz or .xlsx file.</source>
        <translation>«&#xa0;%1&#xa0;» est un fichier binaire, pas une table. Choisissez un fichier CSV, .csv.gz ou .xlsx.</translation>
    </message>
    <message>
        <source>The sheet “%1” was read. The workbook also has %2.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» a été lue. Le classeur contient aussi %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved result and are blank. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>
            <numerusform>%n formule sans résultat enregistré est vide. Ouvrez le classeur dans un tableur et enregistrez-le à nouveau.</numerusform>
            <numerusform>%n formules sans résultat enregistré sont vides. Ouvrez le classeur dans un tableur et enregistrez-le à nouveau.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as %1. If letters look wrong, choose another encoding (--encoding).</source>
        <translation>Le texte n’est pas en UTF-8 et a été lu en %1. Si des lettres s’affichent mal, choisissez un autre encodage (--encoding).</translation>
    </message>
    <message>
        <source>Some column names occur twice. The later columns are called %1.</source>
        <translation>Certains noms de colonnes figurent deux fois. Les colonnes en double ont été nommées %1.</translation>
    </message>
    <message>
        <source>Some column names differ only in case, and stay separate columns: %1.</source>
        <translation>Certains noms de colonnes ne diffèrent que par la casse&#xa0;; ces colonnes restent distinctes&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the table were left out.</source>
        <translation>
            <numerusform>%n ligne au-dessus de la table a été exclue.</numerusform>
            <numerusform>%n lignes au-dessus de la table ont été exclues.</numerusform>
        </translation>
    </message>
    <message>
        <source>The first row holds data, so the columns were numbered. If it holds their names, choose it as the header (--header-line).</source>
        <translation>La première ligne contient des données&#xa0;; les colonnes ont donc été numérotées. Si elle contient leurs noms, choisissez-la comme en-tête (--header-line).</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of tags or units below the header were left out.</source>
        <translation>
            <numerusform>%n ligne de balises ou d’unités sous l’en-tête a été exclue.</numerusform>
            <numerusform>%n lignes de balises ou d’unités sous l’en-tête ont été exclues.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is empty. Export the data again, or choose another file or sheet.</source>
        <translation>«&#xa0;%1&#xa0;» est vide. Exportez à nouveau les données, ou choisissez un autre fichier ou une autre feuille.</translation>
    </message>
    <message>
        <source>“%1” has more than %2 columns, which is past the limit. Check the delimiter, or export fewer columns.</source>
        <translation>«&#xa0;%1&#xa0;» a plus de %2 colonnes, ce qui dépasse la limite. Vérifiez le séparateur, ou exportez moins de colonnes.</translation>
    </message>
    <message>
        <source>In “%1”, a quotation mark opens on line %2 and is not closed at the end of a field. Close it, or read quotation marks as ordinary characters (--ignore-quotes).</source>
        <translation>Dans «&#xa0;%1&#xa0;», un guillemet ouvert à la ligne %2 n’est pas refermé en fin de champ. Refermez-le, ou lisez les guillemets comme des caractères ordinaires (--ignore-quotes).</translation>
    </message>
    <message>
        <source>In “%1”, the row or field that starts on line %2 is longer than the limit of %3 MB. Check that the file is a table, and that its quotation marks are closed.</source>
        <translation>Dans «&#xa0;%1&#xa0;», la ligne ou le champ qui commence à la ligne %2 dépasse la limite de %3&#xa0;Mo. Vérifiez que le fichier est bien une table et que ses guillemets sont refermés.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) put a “%1” under an unusual “%2”: “%3” is under “%4” there, and elsewhere under “%5”. They were kept as they are.</source>
        <translation>
            <numerusform>%n ligne rattache un élément de «&#xa0;%1&#xa0;» à un élément inhabituel de «&#xa0;%2&#xa0;»&#xa0;: «&#xa0;%3&#xa0;» y relève de «&#xa0;%4&#xa0;», et ailleurs de «&#xa0;%5&#xa0;». Elle a été conservée telle quelle.</numerusform>
            <numerusform>%n lignes rattachent un élément de «&#xa0;%1&#xa0;» à un élément inhabituel de «&#xa0;%2&#xa0;»&#xa0;: «&#xa0;%3&#xa0;» y relève de «&#xa0;%4&#xa0;», et ailleurs de «&#xa0;%5&#xa0;». Elles ont été conservées telles quelles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Line %1 cannot be the header, because it is empty or too far down. Choose the line of the column names.</source>
        <translation>La ligne %1 ne peut pas servir d’en-tête, car elle est vide ou située trop bas. Choisissez la ligne des noms de colonnes.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (ligne %2)</translation>
    </message>
    <message>
        <source>%1 (lines %2)</source>
        <translation>%1 (lignes %2)</translation>
    </message>
    <message>
        <source>In “%1”, line %2 and many others have more fields than the header. Check the delimiter and the header line, and put values that contain the delimiter in quotation marks.</source>
        <translation>Dans «&#xa0;%1&#xa0;», la ligne %2 et beaucoup d’autres ont plus de champs que l’en-tête. Vérifiez le séparateur et la ligne d’en-tête, et mettez entre guillemets les valeurs qui contiennent le séparateur.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too few fields were left out.</source>
        <translation>
            <numerusform>%n ligne ayant trop peu de champs a été exclue.</numerusform>
            <numerusform>%n lignes ayant trop peu de champs ont été exclues.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too few fields, so their last cells are blank. They can be left out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n ligne a trop peu de champs&#xa0;; ses dernières cellules sont donc vides. Vous pouvez l’exclure (--skip-ragged-rows).</numerusform>
            <numerusform>%n lignes ont trop peu de champs&#xa0;; leurs dernières cellules sont donc vides. Vous pouvez les exclure (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with too many fields were left out.</source>
        <translation>
            <numerusform>%n ligne ayant trop de champs a été exclue.</numerusform>
            <numerusform>%n lignes ayant trop de champs ont été exclues.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have too many fields. The last ones were ignored, and the others may be in the wrong columns. Correct these rows, or leave them out (--skip-ragged-rows).</source>
        <translation>
            <numerusform>%n ligne a trop de champs. Les derniers ont été ignorés, et les autres ne sont peut-être pas dans les bonnes colonnes. Corrigez cette ligne ou excluez-la (--skip-ragged-rows).</numerusform>
            <numerusform>%n lignes ont trop de champs. Les derniers ont été ignorés, et les autres ne sont peut-être pas dans les bonnes colonnes. Corrigez ces lignes ou excluez-les (--skip-ragged-rows).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) below the table were left out as footnotes, such as %1. They can be kept (--keep-remarks).</source>
        <translation>
            <numerusform>%n ligne sous la table a été exclue en tant que note de bas de page, par exemple %1. Vous pouvez la conserver (--keep-remarks).</numerusform>
            <numerusform>%n lignes sous la table ont été exclues en tant que notes de bas de page, par exemple %1. Vous pouvez les conserver (--keep-remarks).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) repeat an earlier row exactly. They were kept.</source>
        <translation>
            <numerusform>%n ligne répète à l’identique une ligne précédente. Elle a été conservée.</numerusform>
            <numerusform>%n lignes répètent à l’identique une ligne précédente. Elles ont été conservées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not numbers: %2. Their rows are kept, but add nothing to sums and means.</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellule n’est pas un nombre&#xa0;: %2. Sa ligne est conservée, mais n’entre pas dans les sommes ni les moyennes.</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellules ne sont pas des nombres&#xa0;: %2. Leurs lignes sont conservées, mais n’entrent pas dans les sommes ni les moyennes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) are not dates: %2. Their rows are kept as groups of their own.</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellule n’est pas une date&#xa0;: %2. Sa ligne est conservée dans un groupe à part.</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellules ne sont pas des dates&#xa0;: %2. Leurs lignes sont conservées dans des groupes à part.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) have a blank “%1”. They were kept, as the group “(blank)”.</source>
        <translation>
            <numerusform>%n ligne n’a pas de valeur pour «&#xa0;%1&#xa0;». Elle a été conservée dans le groupe «&#xa0;(vide)&#xa0;».</numerusform>
            <numerusform>%n lignes n’ont pas de valeur pour «&#xa0;%1&#xa0;». Elles ont été conservées dans le groupe «&#xa0;(vide)&#xa0;».</numerusform>
        </translation>
    </message>
    <message>
        <source>The column “%1” has more than %2 different values, which is past the limit. Export the table without it.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a plus de %2 valeurs différentes, ce qui dépasse la limite. Exportez la table sans cette colonne.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lecture de %1</translation>
    </message>
    <message>
        <source>There are more than %1 rows, which is past the limit. Load the table into a database and connect to that.</source>
        <translation>Il y a plus de %1 lignes, ce qui dépasse la limite. Chargez la table dans une base de données et connectez-vous-y.</translation>
    </message>
    <message numerus="yes">
        <source>%n comment(s) or repeats of the header in “%1” were left out.</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n ligne de commentaire ou d’en-tête répété a été exclue.</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n lignes de commentaire ou d’en-tête répété ont été exclues.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because it is not a measure. Choose one of %2.</source>
        <translation>Impossible de calculer la variation de «&#xa0;%1&#xa0;», car ce n’est pas une mesure. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because no column holds dates or years. If the periods are columns, unpivot them too.</source>
        <translation>Impossible de calculer la variation de «&#xa0;%1&#xa0;», car aucune colonne ne contient de dates ni d’années. Si les périodes sont en colonnes, mettez-les aussi en lignes.</translation>
    </message>
    <message>
        <source>“%1” cannot be differenced, because line %2 has the same keys and period as an earlier line. Remove one of the two.</source>
        <translation>Impossible de calculer la variation de «&#xa0;%1&#xa0;», car la ligne %2 a les mêmes clés et la même période qu’une ligne précédente. Supprimez l’une des deux.</translation>
    </message>
    <message>
        <source>Running totals were replaced with their change since the previous period: %1. The first period of each series is blank.</source>
        <translation>Des cumuls ont été remplacés par leur variation depuis la période précédente&#xa0;: %1. La première période de chaque série est vide.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are sums of other rows. They were kept, so their amounts count twice.</source>
        <translation>
            <numerusform>%n ligne est la somme d’autres lignes. Elle a été conservée&#xa0;; ses montants comptent donc deux fois.</numerusform>
            <numerusform>%n lignes sont des sommes d’autres lignes. Elles ont été conservées&#xa0;; leurs montants comptent donc deux fois.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) are totals of other rows, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n ligne est le total d’autres lignes et a été exclue. Vous pouvez la conserver (--keep-totals).</numerusform>
            <numerusform>%n lignes sont des totaux d’autres lignes et ont été exclues. Vous pouvez les conserver (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts, so one or the other may be wrong.</source>
        <translation>
            <numerusform>%n ligne de total diffère de la somme de ses éléments&#xa0;; le total ou le détail est donc peut-être faux.</numerusform>
            <numerusform>%n lignes de total diffèrent de la somme de leurs éléments&#xa0;; le total ou le détail est donc peut-être faux.</numerusform>
        </translation>
    </message>
    <message>
        <source>In “%1”, these cells were read as missing values: %2.</source>
        <translation>Dans «&#xa0;%1&#xa0;», ces cellules ont été lues comme des valeurs manquantes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” was read as text, because it mixes numbers with other cells or units. To use it as a measure, set its type to number (--column-type).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été lue comme du texte, car elle mêle des nombres à d’autres cellules ou à des unités. Pour l’utiliser comme mesure, donnez-lui le type nombre (--column-type).</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n row(s) were joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. They can be kept apart (--keep-spellings).</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n ligne a été rattachée à un groupe dont la clé ne diffère que par la casse, les espaces ou la forme Unicode, par exemple %2 à %3. Vous pouvez distinguer ces clés (--keep-spellings).</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n lignes ont été rattachées à un groupe dont la clé ne diffère que par la casse, les espaces ou la forme Unicode, par exemple %2 à %3. Vous pouvez distinguer ces clés (--keep-spellings).</numerusform>
        </translation>
    </message>
    <message>
        <source>In “%1”, “%2” was read as the date %3, and the other cells likewise.</source>
        <translation>Dans «&#xa0;%1&#xa0;», «&#xa0;%2&#xa0;» a été lu comme la date %3, et les autres cellules de la même façon.</translation>
    </message>
    <message>
        <source>“%1” is grouped by day. The time of day can be kept (--keep-times).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est regroupée par jour. Vous pouvez conserver l’heure (--keep-times).</translation>
    </message>
    <message>
        <source>The times in “%1” were converted to UTC. They can be taken as written (--ignore-time-zones).</source>
        <translation>Les heures de «&#xa0;%1&#xa0;» ont été converties en UTC. Vous pouvez les garder telles quelles (--ignore-time-zones).</translation>
    </message>
    <message>
        <source>“%1” mixes the units %2. Its numbers were read as written, without conversion.</source>
        <translation>«&#xa0;%1&#xa0;» mêle les unités %2. Ses nombres ont été lus tels quels, sans conversion.</translation>
    </message>
    <message>
        <source>“%1” holds percentages: 15% was read as 15.</source>
        <translation>«&#xa0;%1&#xa0;» contient des pourcentages&#xa0;: 15&#xa0;% a été lu comme 15.</translation>
    </message>
    <message>
        <source>The numbers in “%1” were read without their unit, %2.</source>
        <translation>Les nombres de «&#xa0;%1&#xa0;» ont été lus sans leur unité, %2.</translation>
    </message>
    <message>
        <source>There is nothing to unpivot, because no two columns are named after years or dates. Check the header line, or import the file as it is.</source>
        <translation>Il n’y a rien à mettre en lignes, car moins de deux colonnes ont pour nom une année ou une date. Vérifiez la ligne d’en-tête, ou importez le fichier tel quel.</translation>
    </message>
    <message>
        <source>Unpivoting needs two different names for the new columns, such as year and value.</source>
        <translation>La mise en lignes nécessite deux noms différents pour les nouvelles colonnes, par exemple année et valeur.</translation>
    </message>
    <message>
        <source>The column “%1” was left out, since unpivoting would repeat it for every period. It can be kept (--keep-totals).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été exclue, car la mise en lignes la répéterait pour chaque période. Vous pouvez la conserver (--keep-totals).</translation>
    </message>
    <message>
        <source>There is nothing to unpivot, because the columns %1 are empty.</source>
        <translation>Il n’y a rien à mettre en lignes, car les colonnes %1 sont vides.</translation>
    </message>
    <message>
        <source>The workbook “%1” is damaged or cut short. Open it in a spreadsheet program and save it again.</source>
        <translation>Le classeur «&#xa0;%1&#xa0;» est endommagé ou tronqué. Ouvrez-le dans un tableur et enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>Reading the sheet %1</source>
        <translation>Lecture de la feuille %1</translation>
    </message>
    <message>
        <source>“%1” is a zip archive or a document, but not an .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.</source>
        <translation>«&#xa0;%1&#xa0;» est une archive zip ou un document, mais pas un classeur .xlsx. Décompressez ce fichier, ou enregistrez la table en .xlsx ou en CSV.</translation>
    </message>
    <message>
        <source>“%1” has no sheet “%2”. Choose one of %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de feuille «&#xa0;%2&#xa0;». Choisissez parmi %3.</translation>
    </message>
    <message>
        <source>It names no data.</source>
        <translation>Elle ne désigne aucune source de données.</translation>
    </message>
    <message>
        <source>Cannot open the analysis “%1”: %2. Check its name and your permissions.</source>
        <translation>Impossible d’ouvrir l’analyse «&#xa0;%1&#xa0;»&#xa0;: %2. Vérifiez son nom et vos droits d’accès.</translation>
    </message>
    <message>
        <source>“%1” is damaged or is not a Reptile analysis. Open a copy of it, or the data file itself.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» est endommagé ou n’est pas une analyse Reptile. Ouvrez-en une copie, ou ouvrez directement le fichier de données.</translation>
    </message>
    <message>
        <source>“%1” was saved by a newer Reptile, in format version %2; this one reads up to version %3. Update Reptile to open it.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a été enregistré par un Reptile plus récent, dans la version %2 du format&#xa0;; celui-ci lit jusqu’à la version %3. Mettez Reptile à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>The analysis “%1” is damaged. %2 Correct the file, or open the data file itself.</source>
        <translation>L’analyse «&#xa0;%1&#xa0;» est endommagée. %2 Corrigez le fichier, ou ouvrez directement le fichier de données.</translation>
    </message>
    <message>
        <source>Cannot write “%1”, because it is not an ordinary file. Choose another name.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;», car ce n’est pas un fichier ordinaire. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2. Nothing was changed. Choose a folder that exists, that you may write to and that has free space.</source>
        <translation>Impossible d’écrire «&#xa0;%1&#xa0;»&#xa0;: %2. Rien n’a été modifié. Choisissez un dossier existant, accessible en écriture et disposant d’espace libre.</translation>
    </message>
    <message>
        <source>Cannot create the folder “%1”. Choose a place that you may write to.</source>
        <translation>Impossible de créer le dossier «&#xa0;%1&#xa0;». Choisissez un emplacement accessible en écriture.</translation>
    </message>
    <message>
        <source>“%1” holds the data of this analysis, which Reptile never changes. Choose another name.</source>
        <translation>«&#xa0;%1&#xa0;» contient les données de cette analyse, que Reptile ne modifie jamais. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Writing records</source>
        <translation>Écriture des enregistrements</translation>
    </message>
    <message>
        <source>The field “%1” is missing or has a value that is not allowed.</source>
        <translation>Le champ «&#xa0;%1&#xa0;» est absent ou a une valeur non autorisée.</translation>
    </message>
    <message>
        <source>The name “%1” does not say which kind of report to write. End it with .pdf, .html, .csv or .json.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» n’indique pas le type de rapport à écrire. Terminez-le par .pdf, .html, .csv ou .json.</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Attendu</translation>
    </message>
    <message>
        <source>95% range</source>
        <translation>Plage à 95&#xa0;%</translation>
    </message>
    <message>
        <source>It is %1.</source>
        <translation>Elle est de %1.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a range</comment>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 lists neighbours.</source>
        <translation>%1 liste des voisins.</translation>
    </message>
    <message>
        <source>%1 adds %2. Joined on %3, it matches %4 of %5 groups.</source>
        <translation>%1 ajoute %2. Jointe sur %3, cette table couvre %4 des %5 groupes.</translation>
    </message>
    <message>
        <source>After repair</source>
        <translation>Après correction</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Statistique</translation>
    </message>
    <message>
        <source>A synthetic survey in which farmers rate drought severity from 1 to 10. In the drought of 1986 the district of Ofla looks too low. All numbers are generated.</source>
        <translation>Une enquête synthétique dans laquelle des agriculteurs notent la gravité de la sécheresse de 1 à 10. Lors de la sécheresse de 1986, la valeur du district d’Ofla semble trop basse. Tous les chiffres sont générés.</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>Vérification de %1</translation>
    </message>
    <message>
        <source>The file “%1” is no longer where it was when the analysis was saved.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» n’est plus là où il se trouvait lors de l’enregistrement de l’analyse.</translation>
    </message>
    <message>
        <source>The file “%1” has changed since the analysis was saved, so the results may differ.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a changé depuis l’enregistrement de l’analyse&#xa0;; les résultats peuvent donc différer.</translation>
    </message>
    <message>
        <source>(blank)</source>
        <translation>(vide)</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>quotation marks around a name or value</comment>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>There is no level “%1”, because the column “%2” does not hold dates. Use the column itself, or import it as dates.</source>
        <translation>Il n’y a pas de niveau «&#xa0;%1&#xa0;», car la colonne «&#xa0;%2&#xa0;» ne contient pas de dates. Utilisez la colonne elle-même, ou importez-la sous forme de dates.</translation>
    </message>
    <message>
        <source>There is no column “%1”. Did you mean %2?</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;». Vouliez-vous dire %2&#xa0;?</translation>
    </message>
    <message>
        <source>There is no column “%1”. Choose one of %2.</source>
        <translation>Il n’y a pas de colonne «&#xa0;%1&#xa0;». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>%1 M</source>
        <comment>millions</comment>
        <translation>%1&#xa0;M</translation>
    </message>
    <message>
        <source>%1 bn</source>
        <comment>thousands of millions</comment>
        <translation>%1&#xa0;Md</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <comment>a statistic by a level</comment>
        <translation>%1 par %2</translation>
    </message>
    <message>
        <source>Too low</source>
        <translation>Trop bas</translation>
    </message>
    <message>
        <source>Too high</source>
        <translation>Trop élevé</translation>
    </message>
    <message>
        <source>%1 (log scale)</source>
        <translation>%1 (échelle log.)</translation>
    </message>
    <message>
        <source>Expected range</source>
        <translation>Plage attendue</translation>
    </message>
    <message>
        <source>Suspicious</source>
        <translation>Suspect</translation>
    </message>
    <message>
        <source>Peers</source>
        <translation>Pairs</translation>
    </message>
    <message>
        <source>Peers, scaled</source>
        <translation>Pairs, à l’échelle</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>Autres éléments</translation>
    </message>
    <message>
        <source>Unexplained</source>
        <translation>Inexpliqué</translation>
    </message>
    <message>
        <source>From usual to observed</source>
        <translation>De l’habituel à l’observé</translation>
    </message>
    <message>
        <source>Data files (%1)</source>
        <translation>Fichiers de données (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Tous les fichiers (%1)</translation>
    </message>
    <message>
        <source>The group&apos;s value one period earlier</source>
        <translation>La valeur du groupe une période plus tôt</translation>
    </message>
    <message>
        <source>The group&apos;s value seven periods earlier</source>
        <translation>La valeur du groupe sept périodes plus tôt</translation>
    </message>
    <message>
        <source>The group&apos;s mean over the three periods before</source>
        <translation>La moyenne du groupe sur les trois périodes précédentes</translation>
    </message>
    <message>
        <source>The mean of the other groups in the same %1</source>
        <translation>La moyenne des autres groupes de même %1</translation>
    </message>
    <message>
        <source>The median of the other groups in the same %1</source>
        <translation>La médiane des autres groupes de même %1</translation>
    </message>
    <message>
        <source>The mean of the neighbours of each %1</source>
        <translation>La moyenne des voisins de chaque %1</translation>
    </message>
    <message>
        <source>The logarithm of %1</source>
        <translation>Le logarithme de %1</translation>
    </message>
    <message>
        <source>The value of %1 one period earlier</source>
        <translation>La valeur de %1 une période plus tôt</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of the language of this translation</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>The table shows the first %1 of %2.</source>
        <translation>Le tableau affiche les %1 premières lignes sur %2.</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusion</translation>
    </message>
    <message>
        <source>Likeliest group</source>
        <translation>Groupe le plus probable</translation>
    </message>
    <message numerus="yes">
        <source>After repairing %n groups</source>
        <translation>
            <numerusform>Après correction de %n groupe</numerusform>
            <numerusform>Après correction de %n groupes</numerusform>
        </translation>
    </message>
    <message>
        <source>Step %1: %2, by %3</source>
        <translation>Étape %1&#xa0;: %2, par %3</translation>
    </message>
    <message>
        <source>First %1 of %2</source>
        <translation>Les %1 premiers sur %2</translation>
    </message>
    <message>
        <source>Also tried, by %1: %2</source>
        <translation>Autre essai, par %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>How it was found</source>
        <translation>Démarche suivie</translation>
    </message>
    <message>
        <source>“After repair” is the value in the complaint if that one group were as expected. The higher its score, the likelier a group is the cause. Groups in bold are suspicious.</source>
        <translation>«&#xa0;Après correction&#xa0;» donne la valeur signalée telle qu’elle serait si ce seul groupe avait sa valeur attendue. Plus son score est élevé, plus un groupe a de chances d’être la cause. Les groupes en gras sont suspects.</translation>
    </message>
    <message>
        <source>The evidence</source>
        <translation>Les indices</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>The records of %1</source>
        <translation>Enregistrements pour %1</translation>
    </message>
    <message>
        <source>Suspicious groups</source>
        <translation>Groupes suspects</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>En clair</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Dismissed</source>
        <translation>Écarté</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>À évaluer</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Judgement</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Repaired as a what-if</source>
        <translation>Corrections simulées</translation>
    </message>
    <message>
        <source>Assumed value</source>
        <translation>Valeur supposée</translation>
    </message>
    <message>
        <source>Scan of %1</source>
        <translation>Balayage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Data file</source>
        <translation>Fichier de données</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Base de données</translation>
    </message>
    <message>
        <source>Hierarchies</source>
        <translation>Hiérarchies</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtres</translation>
    </message>
    <message>
        <source>Auxiliary data</source>
        <translation>Données auxiliaires</translation>
    </message>
    <message>
        <source>Custom features</source>
        <translation>Facteurs personnalisés</translation>
    </message>
    <message>
        <source>Notes on the data</source>
        <translation>Remarques sur les données</translation>
    </message>
    <message>
        <source>Expected values are taken from %1 instead of a model.</source>
        <translation>Les valeurs attendues proviennent de %1 et non d’un modèle.</translation>
    </message>
    <message>
        <source>As published: a model of comparable groups gives each group&apos;s expected value, and groups are ranked by how far their repair resolves the complaint.</source>
        <translation>Méthode publiée&#xa0;: un modèle des groupes comparables donne la valeur attendue de chaque groupe, et les groupes sont classés selon la part du problème signalé que leur correction résout.</translation>
    </message>
    <message>
        <source>Features: %1.</source>
        <translation>Facteurs&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The fit did not converge, so take its values with care.</source>
        <translation>L’ajustement n’a pas convergé&#xa0;; ses valeurs sont à prendre avec prudence.</translation>
    </message>
    <message>
        <source>Data and method</source>
        <translation>Données et méthode</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>To repeat this analysis, save it as a .reptile file and open that.</source>
        <translation>Pour reproduire cette analyse, enregistrez-la dans un fichier .reptile, puis ouvrez celui-ci.</translation>
    </message>
    <message>
        <source>To repeat it, run this in the folder of the data</source>
        <translation>Pour la reproduire, exécutez ceci dans le dossier des données</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open data files or a saved analysis</source>
        <translation>Ouvrir des fichiers de données ou une analyse enregistrée</translation>
    </message>
    <message>
        <source>Open the sa&amp;mple</source>
        <translation>Ouvrir l’exe&amp;mple</translation>
    </message>
    <message>
        <source>A synthetic drought survey with one error to find</source>
        <translation>Une enquête synthétique sur la sécheresse, avec une erreur à trouver</translation>
    </message>
    <message>
        <source>Connect to &amp;database…</source>
        <translation>Se connecter à une &amp;base de données…</translation>
    </message>
    <message>
        <source>&amp;Import settings and hierarchies…</source>
        <translation>Paramètres d’&amp;import et hiérarchies…</translation>
    </message>
    <message>
        <source>Re&amp;load the data</source>
        <translation>Re&amp;charger les données</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save the analysis</source>
        <translation>Enregistrer l’analyse</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Fermer</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>E&amp;xporter le rapport…</translation>
    </message>
    <message>
        <source>Export the sca&amp;n…</source>
        <translation>Exporter le ba&amp;layage…</translation>
    </message>
    <message>
        <source>Expor&amp;t records…</source>
        <translation>Expor&amp;ter les enregistrements…</translation>
    </message>
    <message>
        <source>Write the selected group&apos;s records as CSV, with their line numbers</source>
        <translation>Écrire en CSV les enregistrements du groupe sélectionné, avec leurs numéros de ligne</translation>
    </message>
    <message>
        <source>Export the &amp;fitted models…</source>
        <translation>Exporter les modèles &amp;ajustés…</translation>
    </message>
    <message>
        <source>Too &amp;high</source>
        <translation>Trop é&amp;levé</translation>
    </message>
    <message>
        <source>Find out why this number is too high</source>
        <translation>Chercher pourquoi ce chiffre est trop élevé</translation>
    </message>
    <message>
        <source>Too &amp;low</source>
        <translation>Trop &amp;bas</translation>
    </message>
    <message>
        <source>Find out why this number is too low</source>
        <translation>Chercher pourquoi ce chiffre est trop bas</translation>
    </message>
    <message>
        <source>Should &amp;be…</source>
        <translation>De&amp;vrait être…</translation>
    </message>
    <message>
        <source>Give the right value, and find out what makes the difference</source>
        <translation>Indiquer la valeur correcte et chercher d’où vient la différence</translation>
    </message>
    <message>
        <source>&amp;Edit the complaint…</source>
        <translation>&amp;Modifier le signalement…</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Cle&amp;ar the complaint</source>
        <translation>&amp;Effacer le signalement</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Bac&amp;k to the complaint</source>
        <translation>Revenir au si&amp;gnalement</translation>
    </message>
    <message>
        <source>&amp;Drill down</source>
        <translation>&amp;Détailler</translation>
    </message>
    <message>
        <source>Go one level down, into the selected group</source>
        <translation>Descendre d’un niveau, dans le groupe sélectionné</translation>
    </message>
    <message>
        <source>&amp;Follow to the end</source>
        <translation>&amp;Suivre jusqu’au bout</translation>
    </message>
    <message>
        <source>Keep drilling into the culprit for as long as the evidence holds</source>
        <translation>Continuer à détailler le groupe en cause tant que les indices le justifient</translation>
    </message>
    <message>
        <source>Go &amp;up one step</source>
        <translation>&amp;Remonter d’un niveau</translation>
    </message>
    <message>
        <source>&amp;Scan for errors</source>
        <translation>Lancer un bala&amp;yage</translation>
    </message>
    <message>
        <source>Look for suspicious groups everywhere, without a complaint</source>
        <translation>Chercher partout des groupes suspects, sans signalement</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Show the records</source>
        <translation>Voir les enregistrements</translation>
    </message>
    <message>
        <source>&amp;Confirm</source>
        <translation>&amp;Confirmer</translation>
    </message>
    <message>
        <source>Mark the selected group as a real error</source>
        <translation>Marquer le groupe sélectionné comme une véritable erreur</translation>
    </message>
    <message>
        <source>Dis&amp;miss</source>
        <translation>Écar&amp;ter</translation>
    </message>
    <message>
        <source>Mark the selected group as correct</source>
        <translation>Marquer le groupe sélectionné comme correct</translation>
    </message>
    <message>
        <source>&amp;Note…</source>
        <translation>&amp;Note…</translation>
    </message>
    <message>
        <source>Write a note on the selected group, for the report</source>
        <translation>Écrire une note sur le groupe sélectionné, pour le rapport</translation>
    </message>
    <message>
        <source>What if &amp;repaired?</source>
        <translation>Simuler la c&amp;orrection</translation>
    </message>
    <message>
        <source>See the totals and the next suspect as if this group were as expected. Your file is not changed.</source>
        <translation>Voir les totaux et le suspect suivant comme si ce groupe avait sa valeur attendue. Votre fichier n’est pas modifié.</translation>
    </message>
    <message>
        <source>Repair the &amp;joint suspects</source>
        <translation>Corriger les suspects con&amp;joints</translation>
    </message>
    <message>
        <source>See the totals as if all joint suspects were as expected. Your file is not changed.</source>
        <translation>Voir les totaux comme si tous les suspects conjoints avaient leur valeur attendue. Votre fichier n’est pas modifié.</translation>
    </message>
    <message>
        <source>End the &amp;what-if</source>
        <translation>&amp;Quitter la simulation</translation>
    </message>
    <message>
        <source>&amp;Copy records</source>
        <translation>&amp;Copier les enregistrements</translation>
    </message>
    <message>
        <source>Copy the selected records, or all, with their line numbers</source>
        <translation>Copier les enregistrements sélectionnés, ou tous, avec leurs numéros de ligne</translation>
    </message>
    <message>
        <source>&amp;Search groups</source>
        <translation>Rechercher un &amp;groupe</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>&amp;Filtrer…</translation>
    </message>
    <message>
        <source>Leave rows out of the whole analysis</source>
        <translation>Exclure des lignes de toute l’analyse</translation>
    </message>
    <message>
        <source>Remo&amp;ve filters</source>
        <translation>R&amp;etirer les filtres</translation>
    </message>
    <message>
        <source>Add a &amp;table…</source>
        <translation>Ajouter une &amp;table…</translation>
    </message>
    <message>
        <source>Add auxiliary data that could explain the numbers</source>
        <translation>Ajouter des données auxiliaires qui pourraient expliquer les chiffres</translation>
    </message>
    <message>
        <source>&amp;New feature…</source>
        <translation>&amp;Nouveau facteur…</translation>
    </message>
    <message>
        <source>Add a clue of your own, from a template or a formula</source>
        <translation>Ajouter votre propre facteur, à partir d’une formule type ou de la vôtre</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>&amp;Side panel</source>
        <translation>&amp;Panneau latéral</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>&amp;Volet suivant</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Tutoriel</translation>
    </message>
    <message>
        <source>The &amp;window and its keys</source>
        <translation>La &amp;fenêtre et ses raccourcis</translation>
    </message>
    <message>
        <source>&amp;About Reptile</source>
        <translation>À &amp;propos de Reptile</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Mot de passe pour %1&#xa0;:</translation>
    </message>
    <message>
        <source>That was refused. Password for %1:</source>
        <translation>Accès refusé. Mot de passe pour %1&#xa0;:</translation>
    </message>
    <message>
        <source>In the database address, %1 must be a whole number from 1 to %2.</source>
        <translation>Dans l’adresse de la base de données, %1 doit être un entier compris entre 1 et %2.</translation>
    </message>
    <message>
        <source>In the database address, sslmode must be verify-full or disable, because certificates are always verified. To trust a private authority, add sslrootcert=FILE.</source>
        <translation>Dans l’adresse de la base de données, sslmode doit valoir verify-full ou disable, car les certificats sont toujours vérifiés. Pour approuver une autorité privée, ajoutez sslrootcert=FILE.</translation>
    </message>
    <message>
        <source>The database address has an unknown option. Choose from sslmode, sslrootcert, timeout and max_groups.</source>
        <translation>L’adresse de la base de données contient une option inconnue. Choisissez parmi sslmode, sslrootcert, timeout et max_groups.</translation>
    </message>
    <message>
        <source>The database address must have the form postgresql://user@host:port/database or clickhouse://user@host:port/database.</source>
        <translation>L’adresse de la base de données doit être de la forme postgresql://user@host:port/database ou clickhouse://user@host:port/database.</translation>
    </message>
    <message>
        <source>Leave the password out of the database address. Type it when asked, or set REPTILE_DATABASE_PASSWORD.</source>
        <translation>Ne mettez pas le mot de passe dans l’adresse de la base de données. Saisissez-le lorsqu’il est demandé, ou définissez REPTILE_DATABASE_PASSWORD.</translation>
    </message>
    <message>
        <source>No certificate could be read from “%1”. Name a PEM file.</source>
        <translation>Aucun certificat n’a pu être lu dans «&#xa0;%1&#xa0;». Indiquez un fichier PEM.</translation>
    </message>
    <message>
        <source>The ClickHouse profile of %1 has %2 = %3, which can give partial answers, and does not allow changing it. Ask for %2 = %4, or for readonly = 2.</source>
        <translation>Le profil ClickHouse de %1 impose %2 = %3, ce qui peut donner des réponses partielles, et ne permet pas de modifier ce réglage. Demandez %2 = %4, ou readonly = 2.</translation>
    </message>
    <message>
        <source>It did not answer in time.</source>
        <translation>Le serveur n’a pas répondu à temps.</translation>
    </message>
    <message>
        <source>“%1” has more than %2 different values, which is too many to select one of them in a database. Choose a coarser level.</source>
        <translation>«&#xa0;%1&#xa0;» a plus de %2 valeurs différentes, ce qui est trop pour en sélectionner une dans une base de données. Choisissez un niveau plus général.</translation>
    </message>
    <message>
        <source>The server refused the user name or the password of %1.</source>
        <translation>Le serveur a refusé le nom d’utilisateur ou le mot de passe de %1.</translation>
    </message>
    <message>
        <source>The server needs a password for %1. Type it when asked, or set REPTILE_DATABASE_PASSWORD.</source>
        <translation>Le serveur exige un mot de passe pour %1. Saisissez-le lorsqu’il est demandé, ou définissez REPTILE_DATABASE_PASSWORD.</translation>
    </message>
    <message>
        <source>Could not connect to %1. Check the address and that the server is running. (%2)</source>
        <translation>Impossible de se connecter à %1. Vérifiez l’adresse et que le serveur est en marche. (%2)</translation>
    </message>
    <message>
        <source>The certificate of %1 could not be verified, so nothing was sent. Check the host name, or name the file of its authority (sslrootcert=FILE). (%2)</source>
        <translation>Le certificat de %1 n’a pas pu être vérifié&#xa0;; rien n’a donc été envoyé. Vérifiez le nom d’hôte, ou indiquez le fichier de son autorité (sslrootcert=FILE). (%2)</translation>
    </message>
    <message>
        <source>The connection to %1 was lost before the answer was complete. Try again. (%2)</source>
        <translation>La connexion à %1 a été perdue avant la fin de la réponse. Réessayez. (%2)</translation>
    </message>
    <message numerus="yes">
        <source>The query to %1 timed out and was cancelled. Add a filter, or allow more than %n second(s) (timeout=SECONDS in the address).</source>
        <translation>
            <numerusform>La requête envoyée à %1 a dépassé le délai et a été annulée. Ajoutez un filtre, ou accordez plus de %n seconde (timeout=SECONDS dans l’adresse).</numerusform>
            <numerusform>La requête envoyée à %1 a dépassé le délai et a été annulée. Ajoutez un filtre, ou accordez plus de %n secondes (timeout=SECONDS dans l’adresse).</numerusform>
        </translation>
    </message>
    <message>
        <source>The server %1 could not answer: %2</source>
        <translation>Le serveur %1 n’a pas pu répondre&#xa0;: %2</translation>
    </message>
    <message>
        <source>A shard behind %1 does not answer. No result is shown, because its rows would be missing. Try again when it is back. (%2)</source>
        <translation>Un shard derrière %1 ne répond pas. Aucun résultat n’est affiché, car ses lignes manqueraient. Réessayez lorsqu’il sera rétabli. (%2)</translation>
    </message>
    <message>
        <source>The answer of the server cannot be read. Check that the address names the right kind of server and its port.</source>
        <translation>La réponse du serveur est illisible. Vérifiez que l’adresse indique le bon type de serveur et le bon port.</translation>
    </message>
    <message>
        <source>The answer of the server is larger than 2 GiB. Add a filter, or choose coarser levels.</source>
        <translation>La réponse du serveur dépasse 2&#xa0;Gio. Ajoutez un filtre, ou choisissez des niveaux plus généraux.</translation>
    </message>
    <message>
        <source>Of the import options, only --keep-times and --ignore-time-zones apply to a database. To change types or reshape a table, create a view on the server and connect to that.</source>
        <translation>Parmi les options d’import, seules --keep-times et --ignore-time-zones s’appliquent à une base de données. Pour changer des types ou restructurer une table, créez une vue sur le serveur et connectez-vous-y.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Count rows instead.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient pas de nombres et ne peut donc pas servir de mesure. Comptez plutôt les lignes.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold numbers, so it cannot be a measure. Choose one of %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» ne contient pas de nombres et ne peut donc pas servir de mesure. Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>Grouping by %1 gives more than %2 groups, which is the limit for a database. Add a filter, choose coarser levels, or raise the limit (max_groups=N in the address).</source>
        <translation>Le regroupement par %1 donne plus de %2 groupes, la limite pour une base de données. Ajoutez un filtre, choisissez des niveaux plus généraux, ou relevez la limite (max_groups=N dans l’adresse).</translation>
    </message>
    <message>
        <source>Connecting to %1</source>
        <translation>Connexion à %1</translation>
    </message>
    <message>
        <source>At most %1 records can be read from a database at once. Ask for fewer.</source>
        <translation>On ne peut lire que %1 enregistrements à la fois dans une base de données. Demandez-en moins.</translation>
    </message>
    <message>
        <source>Qt&apos;s PostgreSQL driver is missing. Install it (libqt6sql6-psql on Debian).</source>
        <translation>Le pilote PostgreSQL de Qt est absent. Installez-le (libqt6sql6-psql sous Debian).</translation>
    </message>
    <message>
        <source>PostgreSQL 12 or later is needed, because earlier versions compute spreads inaccurately.</source>
        <translation>PostgreSQL 12 ou ultérieur est nécessaire, car les versions antérieures calculent les dispersions de façon imprécise.</translation>
    </message>
    <message>
        <source>There is no table “%1”, nor any other that %2 may read. Check the name of the database.</source>
        <translation>Il n’y a pas de table «&#xa0;%1&#xa0;», ni aucune autre que %2 puisse lire. Vérifiez le nom de la base de données.</translation>
    </message>
    <message>
        <source>There is no table “%1”. Choose one of %2.</source>
        <translation>Il n’y a pas de table «&#xa0;%1&#xa0;». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>The table “%1” has no column that %2 may read.</source>
        <translation>La table «&#xa0;%1&#xa0;» n’a aucune colonne que %2 puisse lire.</translation>
    </message>
    <message>
        <source>A few rows put a “%1” under an unusual “%2”. They were kept as they are.</source>
        <translation>Quelques lignes rattachent un élément de «&#xa0;%1&#xa0;» à un élément inhabituel de «&#xa0;%2&#xa0;». Elles ont été conservées telles quelles.</translation>
    </message>
    <message>
        <source>In some rows “%1” is NULL or empty. They were kept, as the group “(blank)”.</source>
        <translation>Dans certaines lignes, «&#xa0;%1&#xa0;» est NULL ou vide. Elles ont été conservées dans le groupe «&#xa0;(vide)&#xa0;».</translation>
    </message>
    <message>
        <source>Counting the rows</source>
        <translation>Comptage des lignes</translation>
    </message>
    <message>
        <source>The table has no rows. Choose another one.</source>
        <translation>La table n’a aucune ligne. Choisissez-en une autre.</translation>
    </message>
    <message>
        <source>All data</source>
        <translation>Toutes les données</translation>
    </message>
    <message>
        <source>all data</source>
        <translation>l’ensemble des données</translation>
    </message>
    <message>
        <source>The %1 in %2 is too high.</source>
        <translation>Pour %2, la valeur «&#xa0;%1&#xa0;» est trop élevée.</translation>
    </message>
    <message>
        <source>The %1 in %2 is too low.</source>
        <translation>Pour %2, la valeur «&#xa0;%1&#xa0;» est trop basse.</translation>
    </message>
    <message>
        <source>The %1 in %2 should be %3.</source>
        <translation>Pour %2, la valeur «&#xa0;%1&#xa0;» devrait être de %3.</translation>
    </message>
    <message>
        <source>It has no rows here, although it has some in comparable groups or periods.</source>
        <translation>Ce groupe n’a aucune ligne ici, alors qu’il en a dans des groupes ou des périodes comparables.</translation>
    </message>
    <message>
        <source>It has rows here, but none of them has a value of %1.</source>
        <translation>Ce groupe a des lignes ici, mais aucune n’a de valeur pour %1.</translation>
    </message>
    <message>
        <source>It is exactly 0, which often means that nothing was reported.</source>
        <translation>La valeur est exactement 0, ce qui signifie souvent que rien n’a été déclaré.</translation>
    </message>
    <message>
        <source>About %1 of its rows seem to be missing.</source>
        <translation>Il semble manquer environ %1 de ses lignes.</translation>
    </message>
    <message>
        <source>Exact copies of other rows make up %1 of its %2 rows.</source>
        <translation>Les copies exactes d’autres lignes représentent %1 de ses %2 lignes.</translation>
    </message>
    <message>
        <source>It exactly repeats its value from %1, as a stale report would.</source>
        <translation>Ce groupe répète exactement sa valeur de %1, comme le ferait une déclaration non mise à jour.</translation>
    </message>
    <message>
        <source>One record, with the value %1, accounts for it; the others average %2.</source>
        <translation>Un seul enregistrement, de valeur %1, explique l’écart&#xa0;; la moyenne des autres est de %2.</translation>
    </message>
    <message>
        <source>It reported little or nothing from %1 on, so this looks like a backlog.</source>
        <translation>Ce groupe n’a rien déclaré ou presque à partir de %1&#xa0;; cela ressemble donc à un rattrapage.</translation>
    </message>
    <message>
        <source>It is about 10 times too large, as with one digit too many.</source>
        <translation>La valeur est environ 10 fois trop grande, comme s’il y avait un chiffre de trop.</translation>
    </message>
    <message>
        <source>It is about 10 times too small, as with one digit too few.</source>
        <translation>La valeur est environ 10 fois trop petite, comme s’il manquait un chiffre.</translation>
    </message>
    <message>
        <source>It is about %1 times too large, as if it were in another unit.</source>
        <translation>La valeur est environ %1 fois trop grande, comme si elle était dans une autre unité.</translation>
    </message>
    <message>
        <source>It is about %1 times too small, as if it were in another unit.</source>
        <translation>La valeur est environ %1 fois trop petite, comme si elle était dans une autre unité.</translation>
    </message>
    <message>
        <source>It has been off since %1.</source>
        <translation>La valeur est anormale depuis %1.</translation>
    </message>
    <message>
        <source>It is off from %1 to %2.</source>
        <translation>La valeur est anormale de %1 à %2.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message>
        <source>%1: there is no expected value.</source>
        <translation>%1&#xa0;: il n’y a pas de valeur attendue.</translation>
    </message>
    <message>
        <source>%1 has no rows; its %2 should be about %3.</source>
        <translation>%1 n’a aucune ligne&#xa0;; sa valeur «&#xa0;%2&#xa0;» devrait être d’environ %3.</translation>
    </message>
    <message>
        <source>%1: %2 is %3.</source>
        <translation>%1&#xa0;: %2 = %3.</translation>
    </message>
    <message>
        <source>That closes %1 of the gap.</source>
        <translation>Cela comble %1 de l’écart.</translation>
    </message>
    <message>
        <source>By %1, %2 groups stand out: %3.</source>
        <translation>Par %1, %2 groupes se démarquent&#xa0;: %3.</translation>
    </message>
    <message>
        <source>They are the majority, but the others agree with the other periods or the auxiliary data.</source>
        <translation>Ils sont majoritaires, mais les autres concordent avec les autres périodes ou les données auxiliaires.</translation>
    </message>
    <message>
        <source>There are too few groups of %1 to tell what is normal. More periods or an auxiliary table would help.</source>
        <translation>Le niveau %1 a trop peu de groupes pour savoir ce qui est normal. Des périodes supplémentaires ou une table auxiliaire seraient utiles.</translation>
    </message>
    <message>
        <source>No single %1 explains this: %2 of the %3 are high together.</source>
        <translation>Aucun groupe du niveau %1 ne l’explique à lui seul&#xa0;: %2 sur %3 sont élevés en même temps.</translation>
    </message>
    <message>
        <source>No single %1 explains this: %2 of the %3 are low together.</source>
        <translation>Aucun groupe du niveau %1 ne l’explique à lui seul&#xa0;: %2 sur %3 sont bas en même temps.</translation>
    </message>
    <message>
        <source>There is only one %1 here, so this drill narrows nothing down.</source>
        <translation>Le niveau %1 n’a qu’un groupe ici&#xa0;; le détailler ne précise donc rien.</translation>
    </message>
    <message>
        <source>No %1 stands out from what the model expects.</source>
        <translation>Aucun groupe du niveau %1 ne se démarque de ce qu’attend le modèle.</translation>
    </message>
    <message>
        <source>The data has no hierarchy to drill into. Name the columns that group its rows.</source>
        <translation>Les données n’ont aucune hiérarchie à détailler. Indiquez les colonnes qui regroupent leurs lignes.</translation>
    </message>
    <message>
        <source>%1 is at the last level of “%2”, so nothing is left to drill there. Try another hierarchy, or look at its records.</source>
        <translation>%1 est au dernier niveau de «&#xa0;%2&#xa0;»&#xa0;; il n’y reste donc rien à détailler. Essayez une autre hiérarchie, ou consultez ses enregistrements.</translation>
    </message>
    <message>
        <source>%1 is at the last level of every hierarchy, so nothing is left to drill. Look at its records, or complain about a larger group.</source>
        <translation>%1 est au dernier niveau de chaque hiérarchie&#xa0;; il ne reste donc rien à détailler. Consultez ses enregistrements, ou signalez un groupe plus large.</translation>
    </message>
    <message>
        <source>%1 has no rows, so there is nothing to drill into. Complain about the group above it.</source>
        <translation>%1 n’a aucune ligne&#xa0;; il n’y a donc rien à détailler. Signalez le groupe parent.</translation>
    </message>
    <message>
        <source>The %1 in %2 is undefined, for lack of values. Complain about the number of rows, or about a larger group.</source>
        <translation>Pour %2, la valeur «&#xa0;%1&#xa0;» n’est pas définie, faute de données. Signalez le nombre de lignes, ou un groupe plus large.</translation>
    </message>
    <message>
        <source>The target of a “should be” complaint must be a finite number.</source>
        <translation>La valeur correcte doit être un nombre fini.</translation>
    </message>
    <message>
        <source>The %1 in %2 is already %3. Give the value that it should have instead.</source>
        <translation>Pour %2, la valeur «&#xa0;%1&#xa0;» est déjà de %3. Indiquez plutôt ce qu’elle devrait être.</translation>
    </message>
    <message>
        <source>Rows with a blank %1 may belong to %2: there are %3, and their %4 is %5.</source>
        <translation>Des lignes sans valeur pour %1 appartiennent peut-être à %2&#xa0;: il y en a %3, et leur valeur «&#xa0;%4&#xa0;» est de %5.</translation>
    </message>
    <message>
        <source>%1 matches %2 of %3 groups; the others get its average. The first without a match is %4.</source>
        <translation>%1 couvre %2 des %3 groupes&#xa0;; les autres reçoivent sa moyenne. Le premier sans correspondance est %4.</translation>
    </message>
    <message>
        <source>%1 has several rows for %2 of its keys. They are combined into one value each.</source>
        <translation>%1 a plusieurs lignes pour %2 de ses clés. Elles sont combinées en une seule valeur par clé.</translation>
    </message>
    <message>
        <source>The model by %1 did not converge, so its expected values are approximate.</source>
        <translation>Le modèle par %1 n’a pas convergé&#xa0;; ses valeurs attendues sont donc approximatives.</translation>
    </message>
    <message>
        <source>No feature of these drills is called “%1”. Their features are %2.</source>
        <translation>Aucun facteur de ces ventilations ne s’appelle «&#xa0;%1&#xa0;». Leurs facteurs sont %2.</translation>
    </message>
    <message>
        <source>This statistic needs a measure. Name a numeric column, or count the rows.</source>
        <translation>Cette statistique nécessite une mesure. Indiquez une colonne numérique, ou comptez les lignes.</translation>
    </message>
    <message>
        <source>A ratio needs a second numeric column to divide by.</source>
        <translation>Un ratio nécessite une deuxième colonne numérique comme diviseur.</translation>
    </message>
    <message>
        <source>“%1” is blank in every row. Choose another measure, or count the rows.</source>
        <translation>«&#xa0;%1&#xa0;» est vide sur toutes les lignes. Choisissez une autre mesure, ou comptez les lignes.</translation>
    </message>
    <message>
        <source>“%1” is %2 in every row, so no group can stand out. Choose another measure, or count the rows.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2 sur toutes les lignes&#xa0;; aucun groupe ne peut donc se démarquer. Choisissez une autre mesure, ou comptez les lignes.</translation>
    </message>
    <message>
        <source>Comparing the groups of %1</source>
        <translation>Comparaison des groupes du niveau %1</translation>
    </message>
    <message>
        <source>There is only one group of %1, so there is nothing to compare it with. Add a hierarchy, or remove a filter.</source>
        <translation>Le niveau %1 n’a qu’un groupe&#xa0;; il n’y a donc rien à quoi le comparer. Ajoutez une hiérarchie, ou retirez un filtre.</translation>
    </message>
    <message>
        <source>It has no value for any group of this view.</source>
        <translation>Ce facteur n’a de valeur pour aucun groupe de cette vue.</translation>
    </message>
    <message>
        <source>The repair model gave %1 values for %2 groups. It must give one for each.</source>
        <translation>Le modèle de correction a donné %1 valeurs pour %2 groupes. Il doit en donner une par groupe.</translation>
    </message>
    <message>
        <source>“%1” gives no expected values by %2. %3</source>
        <translation>«&#xa0;%1&#xa0;» ne donne aucune valeur attendue par %2. %3</translation>
    </message>
    <message>
        <source>Linear, with added data</source>
        <translation>Linéaire, avec données ajoutées</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <source>Multi-level, with added data</source>
        <translation>Multiniveau, avec données ajoutées</translation>
    </message>
    <message>
        <source>Multi-level</source>
        <translation>Multiniveau</translation>
    </message>
    <message>
        <source>The added data explains these groups exactly. Check that it is not a copy of the measure.</source>
        <translation>Les données ajoutées expliquent exactement ces groupes. Vérifiez qu’elles ne sont pas une copie de la mesure.</translation>
    </message>
    <message>
        <source>The added data does not help in this drill.</source>
        <translation>Les données ajoutées n’aident pas dans cette ventilation.</translation>
    </message>
    <message>
        <source>No model was fitted, so there is nothing to compare.</source>
        <translation>Aucun modèle n’a été ajusté&#xa0;; il n’y a donc rien à comparer.</translation>
    </message>
    <message>
        <source>There is no group %1: these keys never occur together. Check which parent the last one has.</source>
        <translation>Il n’y a pas de groupe %1&#xa0;: ces clés ne figurent jamais ensemble. Vérifiez le parent de la dernière.</translation>
    </message>
    <message>
        <source>Several groups are called “%1”: %2. Name the parent too.</source>
        <translation>Plusieurs groupes s’appellent «&#xa0;%1&#xa0;»&#xa0;: %2. Indiquez aussi le parent.</translation>
    </message>
    <message>
        <source>The group names two values of %1. Choose one, or use a filter to keep both.</source>
        <translation>Le groupe cite deux valeurs de %1. Choisissez-en une, ou utilisez un filtre pour garder les deux.</translation>
    </message>
    <message>
        <source>No row has “%1” as its %2. The nearest values are %3.</source>
        <translation>Aucune ligne n’a la valeur «&#xa0;%1&#xa0;» pour %2. Les valeurs les plus proches sont %3.</translation>
    </message>
    <message>
        <source>There is only one group, so there is nothing to compare it with. Add a hierarchy, or remove a filter.</source>
        <translation>Il n’y a qu’un groupe, donc rien à quoi le comparer. Ajoutez une hiérarchie, ou retirez un filtre.</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>Balayage en cours</translation>
    </message>
    <message>
        <source>These views have too many groups and were not scanned: %1. Filter the data to include them.</source>
        <translation>Ces vues ont trop de groupes et n’ont pas été balayées&#xa0;: %1. Filtrez les données pour les inclure.</translation>
    </message>
    <message>
        <source>None of the %1 groups compared stands out by more than chance.</source>
        <translation>Aucun des %1 groupes comparés ne se démarque plus que ne l’explique le hasard.</translation>
    </message>
    <message numerus="yes">
        <source>%n of the %1 groups compared stand(s) out by more than chance.</source>
        <translation>
            <numerusform>%n des %1 groupes comparés se démarque plus que ne l’explique le hasard.</numerusform>
            <numerusform>%n des %1 groupes comparés se démarquent plus que ne l’explique le hasard.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are very many groups of %1, so their model learnt only from the periods %2 to %3.</source>
        <translation>Le niveau %1 a de très nombreux groupes&#xa0;; leur modèle n’a donc été ajusté que sur ceux allant de %2 à %3.</translation>
    </message>
    <message>
        <source>This period</source>
        <translation>Cette période</translation>
    </message>
    <message>
        <source>Its usual level</source>
        <translation>Son niveau habituel</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>Nombre de lignes</translation>
    </message>
    <message>
        <source>Value per row</source>
        <translation>Valeur par ligne</translation>
    </message>
    <message>
        <source>The number of rows (%1, expected %2) changes the sum by %3. The value per row changes it by %4.</source>
        <translation>Le nombre de lignes (%1&#xa0;; attendu&#xa0;: %2) fait varier la somme de %3, et la valeur par ligne la fait varier de %4.</translation>
    </message>
    <message>
        <source>There is no expected %1 for this group.</source>
        <translation>Ce groupe n’a pas de valeur attendue pour «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Its %1 is %2.</source>
        <translation>Sa valeur «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>That is within the expected range.</source>
        <translation>C’est dans la plage attendue.</translation>
    </message>
    <message>
        <source>That is outside the range, but not enough to blame it for this complaint.</source>
        <translation>C’est hors de la plage, mais pas assez pour lui attribuer le problème signalé.</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>valeur manquante</translation>
    </message>
    <message>
        <source>%1, expected %2</source>
        <translation>%1&#xa0;; attendu&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, expected %2 (%3 to %4)</source>
        <translation>%1&#xa0;; attendu&#xa0;: %2 (%3 à %4)</translation>
    </message>
    <message>
        <source>Two features are called “%1”. Give one of them another name.</source>
        <translation>Deux facteurs s’appellent «&#xa0;%1&#xa0;». Renommez l’un des deux.</translation>
    </message>
    <message>
        <source>No column of %1 matches a level of the data. Its columns are %2; choose which to join on.</source>
        <translation>Aucune colonne de %1 ne correspond à un niveau des données. Ses colonnes sont %2&#xa0;; choisissez celles de la jointure.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>Dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 has no numeric column “%2”. Choose one of its numeric columns as a feature.</source>
        <translation>%1 n’a pas de colonne numérique «&#xa0;%2&#xa0;». Choisissez l’une de ses colonnes numériques comme facteur.</translation>
    </message>
    <message>
        <source>%1 has no numeric column besides its keys, so it adds nothing to the model.</source>
        <translation>%1 n’a aucune colonne numérique en dehors de ses clés et n’apporte donc rien au modèle.</translation>
    </message>
    <message>
        <source>It is joined on %1, which is not in this view.</source>
        <translation>Sa jointure porte sur %1, qui ne figure pas dans cette vue.</translation>
    </message>
    <message>
        <source>A formula may have at most %1 characters. Split it into several features.</source>
        <translation>Une formule ne peut pas dépasser %1 caractères. Scindez-la en plusieurs facteurs.</translation>
    </message>
    <message>
        <source>An operator is missing before “%1”.</source>
        <translation>Il manque un opérateur avant «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is missing here.</source>
        <translation>Il manque «&#xa0;%1&#xa0;» ici.</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>Ce guillemet n’est jamais refermé.</translation>
    </message>
    <message>
        <source>The formula is nested too deeply.</source>
        <translation>La formule comporte trop de niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>A number, a name or a function is missing here.</source>
        <translation>Il manque ici un nombre, un nom ou une fonction.</translation>
    </message>
    <message>
        <source>A group&apos;s own value would explain every error away. Use it inside a function such as lag or mean_by.</source>
        <translation>La valeur du groupe lui-même masquerait toutes les erreurs. Utilisez-la dans une fonction comme lag ou mean_by.</translation>
    </message>
    <message>
        <source>“%1” is not an auxiliary column or an earlier feature, and there are none yet.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une colonne auxiliaire ni un facteur défini plus haut, et il n’en existe pas encore.</translation>
    </message>
    <message>
        <source>“%1” is not an auxiliary column or an earlier feature. Those are %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une colonne auxiliaire ni un facteur défini plus haut. Les noms possibles sont %2.</translation>
    </message>
    <message>
        <source>The name of a level is missing here.</source>
        <translation>Il manque ici le nom d’un niveau.</translation>
    </message>
    <message>
        <source>“%1” is not a level of the data.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un niveau des données.</translation>
    </message>
    <message>
        <source>The number of periods must be a whole number from 1 up.</source>
        <translation>Le nombre de périodes doit être un entier supérieur ou égal à 1.</translation>
    </message>
    <message>
        <source>There is no function “%1”. The functions are %2.</source>
        <translation>Il n’y a pas de fonction «&#xa0;%1&#xa0;». Les fonctions sont %2.</translation>
    </message>
    <message>
        <source>No table lists neighbours. Add an auxiliary file with two columns: a group and its neighbour.</source>
        <translation>Aucune table ne liste de voisins. Ajoutez un fichier auxiliaire à deux colonnes&#xa0;: un groupe et son voisin.</translation>
    </message>
    <message>
        <source>It needs %1, which is not in this view.</source>
        <translation>Ce facteur nécessite %1, qui ne figure pas dans cette vue.</translation>
    </message>
    <message>
        <source>No table lists the neighbours of each %1.</source>
        <translation>Aucune table ne liste les voisins de chaque %1.</translation>
    </message>
    <message>
        <source>It needs %1. %2</source>
        <translation>Ce facteur nécessite %1. %2</translation>
    </message>
    <message>
        <source>The period before</source>
        <translation>La période précédente</translation>
    </message>
    <message>
        <source>A week before</source>
        <translation>Une semaine plus tôt</translation>
    </message>
    <message>
        <source>“%1” changed while it was read. Wait until it is complete, and open it again.</source>
        <translation>Le fichier «&#xa0;%1&#xa0;» a changé pendant sa lecture. Attendez qu’il soit complet, puis rouvrez-le.</translation>
    </message>
    <message>
        <source>Some names in “%1” have more than one “%2”, yet each name is one group: %3. To keep them apart, use “%2” as the level (--hierarchy).</source>
        <translation>Certains noms de «&#xa0;%1&#xa0;» ont plusieurs valeurs de «&#xa0;%2&#xa0;», mais chaque nom ne forme qu’un groupe&#xa0;: %3. Pour les distinguer, utilisez «&#xa0;%2&#xa0;» comme niveau (--hierarchy).</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n cell(s) seem to hold whole rows between two quotation marks. If so, read quotation marks as ordinary characters (--ignore-quotes).</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellule semble contenir des lignes entières entre deux guillemets. Si c’est le cas, lisez les guillemets comme des caractères ordinaires (--ignore-quotes).</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellules semblent contenir des lignes entières entre deux guillemets. Si c’est le cas, lisez les guillemets comme des caractères ordinaires (--ignore-quotes).</numerusform>
        </translation>
    </message>
    <message>
        <source>It is the same for all groups of this view.</source>
        <translation>Ce facteur est identique pour tous les groupes de cette vue.</translation>
    </message>
    <message>
        <source>It is switched off.</source>
        <translation>Ce facteur est désactivé.</translation>
    </message>
    <message>
        <source>There are too few groups to learn its effect.</source>
        <translation>Il y a trop peu de groupes pour estimer son effet.</translation>
    </message>
    <message>
        <source>It follows from the other features.</source>
        <translation>Ce facteur se déduit des autres.</translation>
    </message>
    <message>
        <source>Its nearest periods</source>
        <translation>Ses périodes les plus proches</translation>
    </message>
    <message>
        <source>Its trend</source>
        <translation>Sa tendance</translation>
    </message>
    <message>
        <source>No data is open. Choose a file.</source>
        <translation>Aucune donnée n’est ouverte. Choisissez un fichier.</translation>
    </message>
    <message>
        <source>There is not enough memory for this view. Filter the data, or choose coarser levels.</source>
        <translation>La mémoire est insuffisante pour cette vue. Filtrez les données, ou choisissez des niveaux plus généraux.</translation>
    </message>
    <message>
        <source>In the formula of “%1”, at character %2: %3</source>
        <translation>Dans la formule de «&#xa0;%1&#xa0;», au caractère %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Expected values cannot come from “%1”: add an auxiliary table or a feature with that name first.</source>
        <translation>Les valeurs attendues ne peuvent pas provenir de «&#xa0;%1&#xa0;»&#xa0;: ajoutez d’abord une table auxiliaire ou un facteur de ce nom.</translation>
    </message>
    <message>
        <source>Expected values cannot come from “%1”. Choose one of %2.</source>
        <translation>Les valeurs attendues ne peuvent pas provenir de «&#xa0;%1&#xa0;». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>The hierarchy “%1” has no level. Give it a column, or remove it.</source>
        <translation>La hiérarchie «&#xa0;%1&#xa0;» n’a aucun niveau. Attribuez-lui une colonne, ou supprimez-la.</translation>
    </message>
    <message>
        <source>Two hierarchies are called “%1”. Give one of them another name.</source>
        <translation>Deux hiérarchies s’appellent «&#xa0;%1&#xa0;». Renommez l’une des deux.</translation>
    </message>
    <message>
        <source>“%1” is used as a level twice. Keep it in one place of one hierarchy.</source>
        <translation>Le niveau «&#xa0;%1&#xa0;» figure deux fois. Gardez-le à un seul endroit d’une seule hiérarchie.</translation>
    </message>
    <message>
        <source>A filter has no effect. %1</source>
        <translation>Un filtre est sans effet. %1</translation>
    </message>
    <message>
        <source>The data has no rows.</source>
        <translation>Les données ne contiennent aucune ligne.</translation>
    </message>
    <message>
        <source>No row passes all the filters. Remove one of them.</source>
        <translation>Aucune ligne ne satisfait à tous les filtres. Retirez-en un.</translation>
    </message>
    <message>
        <source>&amp;Enlarge the tabs</source>
        <translation>&amp;Agrandir les onglets</translation>
    </message>
    <message>
        <source>Give the tabs the room of the chart above</source>
        <translation>Donner aux onglets la place du graphique situé au-dessus</translation>
    </message>
    <message>
        <source>The table “%1” is set to skip shards that do not answer (skip_unavailable_shards), so its counts could be partial. Use a Distributed table without that setting.</source>
        <translation>La table «&#xa0;%1&#xa0;» est configurée pour ignorer les shards qui ne répondent pas (skip_unavailable_shards)&#xa0;; ses décomptes pourraient donc être partiels. Utilisez une table Distributed sans ce réglage.</translation>
    </message>
    <message>
        <source>combined mean</source>
        <translation>la moyenne globale</translation>
    </message>
    <message>
        <source>combined spread</source>
        <translation>la dispersion globale</translation>
    </message>
    <message>
        <source>combined ratio</source>
        <translation>le ratio global</translation>
    </message>
    <message>
        <source>total</source>
        <translation>le total</translation>
    </message>
    <message>
        <source>Repairing it takes the %1 %2.</source>
        <translation>Sa correction fait passer %1 %2.</translation>
    </message>
    <message>
        <source>One %1 stands out.</source>
        <translation>Un groupe du niveau %1 se démarque.</translation>
    </message>
    <message>
        <source>Repairing them together takes the %1 %2.</source>
        <translation>Leur correction conjointe fait passer %1 %2.</translation>
    </message>
    <message>
        <source>Its siblings</source>
        <translation>Ses groupes frères</translation>
    </message>
    <message>
        <source>Its lasting error</source>
        <translation>Son erreur persistante</translation>
    </message>
    <message>
        <source>The shared error</source>
        <translation>L’erreur commune</translation>
    </message>
    <message>
        <source>The given value</source>
        <translation>La valeur fournie</translation>
    </message>
    <message>
        <source>A typical group</source>
        <translation>Un groupe typique</translation>
    </message>
    <message>
        <source>This period adds %1.</source>
        <translation>Cette période ajoute %1.</translation>
    </message>
    <message>
        <source>This period takes off %1.</source>
        <translation>Cette période retranche %1.</translation>
    </message>
    <message>
        <source>Its siblings are high here, which adds %1.</source>
        <translation>Ses groupes frères sont élevés ici, ce qui ajoute %1.</translation>
    </message>
    <message>
        <source>Its siblings are low here, which takes off %1.</source>
        <translation>Ses groupes frères sont bas ici, ce qui retranche %1.</translation>
    </message>
    <message>
        <source>Undoing the error adds %1.</source>
        <translation>Annuler l’erreur ajoute %1.</translation>
    </message>
    <message>
        <source>Undoing the error takes off %1.</source>
        <translation>Annuler l’erreur retranche %1.</translation>
    </message>
    <message>
        <source>“%1” adds %2.</source>
        <translation>«&#xa0;%1&#xa0;» ajoute %2.</translation>
    </message>
    <message>
        <source>“%1” takes off %2.</source>
        <translation>«&#xa0;%1&#xa0;» retranche %2.</translation>
    </message>
    <message>
        <source>Its usual level is %1.</source>
        <translation>Son niveau habituel est de %1.</translation>
    </message>
    <message>
        <source>A typical group has %1.</source>
        <translation>La valeur d’un groupe typique est de %1.</translation>
    </message>
    <message>
        <source>In %1 it was %2. Since then the median of its siblings has gone from %3 to %4.</source>
        <translation>Pour %1, sa valeur était de %2. Depuis, la médiane de ses groupes frères est passée de %3 à %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with a name such as %1 are not sums of other rows, so they were kept as ordinary rows.</source>
        <translation>
            <numerusform>%n ligne portant un nom tel que %1 n’est pas la somme d’autres lignes&#xa0;; elle a donc été conservée comme ligne ordinaire.</numerusform>
            <numerusform>%n lignes portant un nom tel que %1 ne sont pas des sommes d’autres lignes&#xa0;; elles ont donc été conservées comme lignes ordinaires.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cycle of %n period(s)</source>
        <translation>
            <numerusform>Cycle de %n période</numerusform>
            <numerusform>Cycle de %n périodes</numerusform>
        </translation>
    </message>
    <message>
        <source>Its long-run level</source>
        <translation>Son niveau à long terme</translation>
    </message>
    <message>
        <source>Others by %1</source>
        <translation>Autres groupes par %1</translation>
    </message>
    <message>
        <source>Siblings by %1</source>
        <translation>Groupes frères par %1</translation>
    </message>
    <message>
        <source>The data was read without guesses (--no-guess all), because only then does it have the columns and groups that were named.</source>
        <translation>Les données ont été lues sans suppositions (--no-guess all), car elles n’ont qu’ainsi les colonnes et les groupes indiqués.</translation>
    </message>
    <message>
        <source>y yes</source>
        <extracomment>The answers that mean yes, separated by spaces. The English ones always do.</extracomment>
        <translation>o oui y yes</translation>
    </message>
    <message>
        <source>Connecting to an address from the saved analysis, which may be sent your password. %1 If you trust it, add --trust %2.</source>
        <translation>Connexion à une adresse de l’analyse enregistrée, qui peut recevoir votre mot de passe. %1 Si vous lui faites confiance, ajoutez --trust %2.</translation>
    </message>
    <message>
        <source>The saved analysis reads from another place, which may be sent your password:</source>
        <translation>L’analyse enregistrée lit des données à une adresse qui peut recevoir votre mot de passe&#xa0;:</translation>
    </message>
    <message>
        <source>Connect? [y/N]</source>
        <translation>Se connecter&#xa0;? [o/N]</translation>
    </message>
    <message>
        <source>Nothing was sent to %1. To connect without being asked, add --trust %1.</source>
        <translation>Rien n’a été envoyé à %1. Pour vous connecter sans question, ajoutez --trust %1.</translation>
    </message>
    <message>
        <source>Connect to this host of a saved analysis without asking.</source>
        <translation>Se connecter sans demander à cet hôte d’une analyse enregistrée.</translation>
    </message>
    <message>
        <source>Keep only these rows; with != leave them out. &lt;, &lt;=, &gt;= and &gt; keep a range.</source>
        <translation>Ne garder que ces lignes&#xa0;; avec !=, les exclure. &lt;, &lt;=, &gt;= et &gt; gardent un intervalle.</translation>
    </message>
    <message>
        <source>Add a column that is computed from others in the same row.</source>
        <translation>Ajouter une colonne calculée à partir d’autres de la même ligne.</translation>
    </message>
    <message>
        <source>Treat these keys as one group, named like the last.</source>
        <translation>Traiter ces clés comme un seul groupe, nommé comme la dernière.</translation>
    </message>
    <message>
        <source>Scan every measure, into one ranked list.</source>
        <translation>Analyser toutes les mesures, en une seule liste classée.</translation>
    </message>
    <message>
        <source>Let sample, --export-model and --save replace files that were changed.</source>
        <translation>Autoriser sample, --export-model et --save à remplacer des fichiers modifiés.</translation>
    </message>
    <message>
        <source>Leave out keys that seem to be groups of other keys, such as World.</source>
        <translation>Exclure les clés qui semblent en regrouper d’autres, comme Monde.</translation>
    </message>
    <message>
        <source>Do without these guesses: all, or some of %1.</source>
        <translation>Se passer de ces suppositions&#xa0;: all, ou certaines parmi %1.</translation>
    </message>
    <message>
        <source>Make these guesses, although the saved analysis does without them.</source>
        <translation>Faire ces suppositions, même si l’analyse enregistrée s’en passe.</translation>
    </message>
    <message>
        <source>Write somewhere else, or add --overwrite.</source>
        <translation>Écrivez ailleurs, ou ajoutez --overwrite.</translation>
    </message>
    <message>
        <source>“%1” differs from the sample&apos;s analysis, so it was kept. To replace it, add --overwrite.</source>
        <translation>«&#xa0;%1&#xa0;» diffère de l’analyse de l’exemple et a donc été conservé. Pour le remplacer, ajoutez --overwrite.</translation>
    </message>
    <message>
        <source>Suggested: %1</source>
        <translation>Suggestion&#xa0;: %1</translation>
    </message>
    <message>
        <source>The query to %1 could not be stopped, and may still be running there. Its administrator can end it. (%2)</source>
        <translation>La requête à %1 n’a pas pu être arrêtée et s’y exécute peut-être encore. Son administrateur peut y mettre fin. (%2)</translation>
    </message>
    <message>
        <source>The query timed out. Add a filter, or allow more time (timeout=SECONDS in the address).</source>
        <translation>La requête a dépassé le délai. Ajoutez un filtre, ou accordez plus de temps (timeout=SECONDES dans l’adresse).</translation>
    </message>
    <message>
        <source>The server %1 does not read this table with readonly = 1, which rules out views over table functions such as url, s3 or remote. Ask for a profile with readonly = 2, or copy the rows into a table. (%2)</source>
        <translation>Le serveur %1 ne lit pas cette table avec readonly = 1, qui exclut les vues sur des fonctions de table comme url, s3 ou remote. Demandez un profil avec readonly = 2, ou copiez les lignes dans une table. (%2)</translation>
    </message>
    <message>
        <source>A formula is too long for a database. Compute the column in a view on the server.</source>
        <translation>Une formule est trop longue pour une base de données. Calculez la colonne dans une vue sur le serveur.</translation>
    </message>
    <message>
        <source>In a database, only texts and integers can be merged, and “%1” holds neither.</source>
        <translation>Dans une base de données, seuls les textes et les entiers peuvent être fusionnés, et «&#xa0;%1&#xa0;» ne contient ni l’un ni l’autre.</translation>
    </message>
    <message>
        <source>This view reads a table without FINAL, so rows that are not merged yet may count twice. Add FINAL to the view, or connect to that table.</source>
        <translation>Cette vue lit une table sans FINAL&#xa0;: les lignes pas encore fusionnées peuvent compter deux fois. Ajoutez FINAL à la vue, ou connectez-vous à cette table.</translation>
    </message>
    <message>
        <source>A computed column needs a name.</source>
        <translation>Une colonne calculée a besoin d’un nom.</translation>
    </message>
    <message>
        <source>“%1” holds neither numbers nor dates, so it has no range. Filter it by its values instead.</source>
        <translation>«&#xa0;%1&#xa0;» ne contient ni nombres ni dates, et n’a donc pas d’intervalle. Filtrez-la plutôt par ses valeurs.</translation>
    </message>
    <message>
        <source>“%1” holds dates, and “%2” is none. Write it like 2024-03-31, 2024-03, 2024-Q1 or 2024.</source>
        <translation>«&#xa0;%1&#xa0;» contient des dates, et «&#xa0;%2&#xa0;» n’en est pas une. Écrivez-la comme 2024-03-31, 2024-03, 2024-Q1 ou 2024.</translation>
    </message>
    <message>
        <source>“%1” holds numbers, and “%2” is none. Write it like 1234.5, with nothing between thousands.</source>
        <translation>«&#xa0;%1&#xa0;» contient des nombres, et «&#xa0;%2&#xa0;» n’en est pas un. Écrivez-le comme 1234.5, sans séparateur de milliers.</translation>
    </message>
    <message>
        <source>The error lies in %1.</source>
        <translation>L’erreur se trouve dans %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) is/are dated %1, far from the others (%2).</source>
        <translation>
            <numerusform>%n ligne est datée du %1, loin des autres (%2).</numerusform>
            <numerusform>%n lignes sont datées du %1, loin des autres (%2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The value %1 looks like a filler for a missing one. It is in %n row(s).</source>
        <translation>
            <numerusform>La valeur %1 semble tenir lieu de valeur manquante. Elle figure dans %n ligne.</numerusform>
            <numerusform>La valeur %1 semble tenir lieu de valeur manquante. Elle figure dans %n lignes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The value %1 is the only negative one among %2.</source>
        <translation>La valeur %1 est la seule négative sur %2.</translation>
    </message>
    <message>
        <source>The value %1 is one of very few negative ones among %2.</source>
        <translation>La valeur %1 est l’une des très rares négatives sur %2.</translation>
    </message>
    <message numerus="yes">
        <source>Nearly all rows have %1, but %n of its rows break(s) that, most likely in “%2”.</source>
        <translation>
            <numerusform>Presque toutes les lignes vérifient %1, mais %n de ses lignes y déroge, sans doute dans « %2 ».</numerusform>
            <numerusform>Presque toutes les lignes vérifient %1, mais %n de ses lignes y dérogent, sans doute dans « %2 ».</numerusform>
        </translation>
    </message>
    <message>
        <source>It is on line %1.</source>
        <translation>Elle se trouve à la ligne %1.</translation>
    </message>
    <message>
        <source>The first is on line %1, and the last on line %2.</source>
        <translation>La première se trouve à la ligne %1, et la dernière à la ligne %2.</translation>
    </message>
    <message>
        <source>As “%1” falls, “%2” rises by about as much. Rows may have moved from one label to the other.</source>
        <translation>Quand « %1 » baisse, « %2 » monte à peu près d’autant. Des lignes ont pu passer d’un libellé à l’autre.</translation>
    </message>
    <message>
        <source>“%1” stops as “%2” starts, in %3 and at a like level. They may be one group under two names.</source>
        <translation>« %1 » s’arrête quand « %2 » commence, en %3 et à un niveau voisin. C’est peut-être un même groupe sous deux noms.</translation>
    </message>
    <message>
        <source>“%1” and “%2” seem to have each other&apos;s values.</source>
        <translation>Les valeurs de « %1 » et de « %2 » semblent interverties.</translation>
    </message>
    <message>
        <source>The data covers only about %1 of %2, so that period is not compared as a whole one.</source>
        <translation>Les données ne couvrent qu’environ %1 de %2 ; cette période n’est donc pas comparée comme une période entière.</translation>
    </message>
    <message>
        <source>%1 is %2 times its usual value here (%3 per row, usually %4).</source>
        <translation>%1 vaut ici %2 fois sa valeur habituelle (%3 par ligne, d’habitude %4).</translation>
    </message>
    <message>
        <source>%1 is %2 per row here, and usually %3.</source>
        <translation>%1 vaut ici %2 par ligne, et d’habitude %3.</translation>
    </message>
    <message>
        <source>%1 is normal.</source>
        <translation>%1 est dans la norme.</translation>
    </message>
    <message>
        <source>These are normal: %1.</source>
        <translation>Sont dans la norme : %1.</translation>
    </message>
    <message>
        <source>%1 moved along (%2, usually %3), so the change is more likely real.</source>
        <translation>%1 a suivi le mouvement (%2, d’habitude %3) ; le changement est donc plus probablement réel.</translation>
    </message>
    <message>
        <source>%1, which usually moves with it, did not.</source>
        <translation>%1, qui évolue d’habitude de concert, n’a pas bougé.</translation>
    </message>
    <message>
        <source>A database is asked for aggregates only, so blocks of copied rows, identities between columns and related measures were not checked.</source>
        <translation>Seuls des agrégats sont demandés à une base de données ; les blocs de lignes copiées, les identités entre colonnes et les mesures liées n’ont donc pas été vérifiés.</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1 :</translation>
    </message>
    <message>
        <source>Its %1 rows are off together, against other rows with the same keys.</source>
        <translation>Ses %1 lignes s’écartent ensemble des autres lignes ayant les mêmes clés.</translation>
    </message>
    <message>
        <source>Each of its rows has a twin with the same keys.</source>
        <translation>Chacune de ses lignes a une jumelle aux mêmes clés.</translation>
    </message>
    <message>
        <source>It also shows in %1.</source>
        <translation>Cela se voit aussi dans %1.</translation>
    </message>
    <message>
        <source>Its own rows</source>
        <translation>Ses propres lignes</translation>
    </message>
    <message>
        <source>“%1” is not a column of numbers. Those are %2. Put a name with spaces or signs in double quotes.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une colonne de nombres. Celles-ci sont %2. Mettez entre guillemets droits un nom qui contient des espaces ou des signes.</translation>
    </message>
    <message>
        <source>In “%1”, “%2” was read as %3, because the dates form a series only in that order. The other order can be chosen (--date-order %4).</source>
        <translation>Dans «&#xa0;%1&#xa0;», «&#xa0;%2&#xa0;» a été lu comme %3, car les dates ne forment une série que dans cet ordre. Vous pouvez choisir l’autre ordre (--date-order %4).</translation>
    </message>
    <message>
        <source>“%1” has only the date “%2”, which was read as %3. The other order would change no group, but can be chosen (--date-order %4).</source>
        <translation>«&#xa0;%1&#xa0;» ne contient que la date «&#xa0;%2&#xa0;», lue comme %3. L’autre ordre ne changerait aucun groupe, mais vous pouvez le choisir (--date-order %4).</translation>
    </message>
    <message>
        <source>The years in “%1” have two digits, and were read as those from %2 on. They can be read as those from %3 on instead (--no-guess centuries).</source>
        <translation>Les années de «&#xa0;%1&#xa0;» ont deux chiffres et ont été lues à partir de %2. Vous pouvez les lire plutôt à partir de %3 (--no-guess centuries).</translation>
    </message>
    <message>
        <source>“%1” was read as dates, such as %2 as %3. It can be left as it is written (--no-guess periods).</source>
        <translation>La colonne «&#xa0;%1&#xa0;» a été lue comme des dates, par exemple %2 comme %3. Vous pouvez la laisser telle quelle (--no-guess periods).</translation>
    </message>
    <message>
        <source>The dates in “%1” have no year, so they are ordered from January to December: %2 is %3. If they span a new year, add the year to the file.</source>
        <translation>Les dates de «&#xa0;%1&#xa0;» n’ont pas d’année et sont donc classées de janvier à décembre&#xa0;: %2 devient %3. Si elles chevauchent deux années, ajoutez l’année au fichier.</translation>
    </message>
    <message>
        <source>In “%1”, cells with a flag, a currency or a mark for credit count as numbers, such as %2 as “%3”. They can be left as text (--no-guess number-marks).</source>
        <translation>Dans «&#xa0;%1&#xa0;», les cellules portant un indicateur, une devise ou une marque de crédit comptent comme des nombres, par exemple %2 comme «&#xa0;%3&#xa0;». Vous pouvez les laisser en texte (--no-guess number-marks).</translation>
    </message>
    <message>
        <source>“%1” holds durations, which were read as hours: %2 is %3. They can be left as text (--no-guess number-marks).</source>
        <translation>«&#xa0;%1&#xa0;» contient des durées, lues en heures&#xa0;: %2 vaut %3. Vous pouvez les laisser en texte (--no-guess number-marks).</translation>
    </message>
    <message>
        <source>In “%1”, every dot has three digits after it and smaller numbers have none, so %2 was read as %3. If it has decimals, choose the decimal point (--decimal point).</source>
        <translation>Dans «&#xa0;%1&#xa0;», chaque point est suivi de trois chiffres et les petits nombres n’en ont pas&#xa0;; %2 a donc été lu comme %3. S’il s’agit de décimales, choisissez le point décimal (--decimal point).</translation>
    </message>
    <message>
        <source>In “%1”, every dot has three digits after it, so %2 may mean %3. If so, choose the decimal comma (--decimal comma).</source>
        <translation>Dans «&#xa0;%1&#xa0;», chaque point est suivi de trois chiffres&#xa0;; %2 peut donc signifier %3. Dans ce cas, choisissez la virgule décimale (--decimal comma).</translation>
    </message>
    <message>
        <source>“%1” holds periods, which were put in order of time: %2 is now %3. They can be left as they are written (--no-guess periods).</source>
        <translation>«&#xa0;%1&#xa0;» contient des périodes, mises dans l’ordre chronologique&#xa0;: %2 devient %3. Vous pouvez les laisser telles quelles (--no-guess periods).</translation>
    </message>
    <message>
        <source>“%1” holds periods, such as %2. It can be an ordinary level instead (--no-guess periods).</source>
        <translation>«&#xa0;%1&#xa0;» contient des périodes, comme %2. Vous pouvez en faire plutôt un niveau ordinaire (--no-guess periods).</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are headings, and became the “%2” of the rows below them. They can be kept as rows (--no-guess fill-down).</source>
        <translation>
            <numerusform>%n ligne, %1, est un titre, devenu le «&#xa0;%2&#xa0;» des lignes suivantes. Vous pouvez la garder comme ligne (--no-guess fill-down).</numerusform>
            <numerusform>%n lignes telles que %1 sont des titres, devenus le «&#xa0;%2&#xa0;» des lignes suivantes. Vous pouvez les garder comme lignes (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n blank cell(s) took the label above them. They can be left blank (--no-guess fill-down).</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellule vide a pris le libellé du dessus. Vous pouvez la laisser vide (--no-guess fill-down).</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n cellules vides ont pris le libellé du dessus. Vous pouvez les laisser vides (--no-guess fill-down).</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula has the result 0, which may only be a placeholder that was never calculated. Open the workbook in a spreadsheet program and save it again.</source>
        <translation>Toutes les formules ont pour résultat 0, peut-être une valeur provisoire jamais calculée. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau.</translation>
    </message>
    <message>
        <source>The column names were put together from several rows. One row can be chosen instead (--header-line).</source>
        <translation>Les noms des colonnes ont été composés à partir de plusieurs lignes. Vous pouvez choisir plutôt une seule ligne (--header-line).</translation>
    </message>
    <message>
        <source>A quotation mark after a backslash was read as part of its cell. It can end the cell instead (--no-guess separators).</source>
        <translation>Un guillemet précédé d’une barre inverse a été lu comme faisant partie de sa cellule. Il peut aussi terminer la cellule (--no-guess separators).</translation>
    </message>
    <message>
        <source>The only column holds the separator %1, but not equally often in all rows. Save the table with its values in separate columns.</source>
        <translation>L’unique colonne contient le séparateur %1, mais pas autant de fois dans toutes les lignes. Enregistrez le tableau avec ses valeurs dans des colonnes distinctes.</translation>
    </message>
    <message>
        <source>The first column holds several, and was split into %1. It can be left whole (--no-guess packed-columns).</source>
        <translation>La première colonne en contient plusieurs et a été scindée en %1. Vous pouvez la laisser entière (--no-guess packed-columns).</translation>
    </message>
    <message numerus="yes">
        <source>A second table of %n row(s) was left out. It can be read instead (--header-line %1), or as part of the first (--no-guess second-table).</source>
        <translation>
            <numerusform>Un second tableau de %n ligne a été exclu. Vous pouvez le lire à la place (--header-line %1), ou avec le premier (--no-guess second-table).</numerusform>
            <numerusform>Un second tableau de %n lignes a été exclu. Vous pouvez le lire à la place (--header-line %1), ou avec le premier (--no-guess second-table).</numerusform>
        </translation>
    </message>
    <message>
        <source>Do without this guess</source>
        <translation>Se passer de cette supposition</translation>
    </message>
    <message>
        <source>Turn them into rows</source>
        <translation>Les mettre en lignes</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Les exclure</translation>
    </message>
    <message>
        <source>Read it as blank</source>
        <translation>La lire comme vide</translation>
    </message>
    <message>
        <source>Read them as thousands</source>
        <translation>Les lire comme des milliers</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Les conserver</translation>
    </message>
    <message>
        <source>Read the second table</source>
        <translation>Lire le second tableau</translation>
    </message>
    <message>
        <source>Take the other order</source>
        <translation>Prendre l’autre ordre</translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) stand for groups of the others, and their rows were left out: %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n clé en regroupe d’autres, et ses lignes ont été exclues&#xa0;: %2. Vous pouvez les conserver (--keep-totals).</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n clés en regroupent d’autres, et leurs lignes ont été exclues&#xa0;: %2. Vous pouvez les conserver (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In “%1”, %n key(s) seem to stand for groups of the others, so sums count some amounts more than once: %2. They can be left out (--drop-aggregates).</source>
        <translation>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n clé semble en regrouper d’autres, si bien que les sommes comptent certains montants plusieurs fois&#xa0;: %2. Vous pouvez l’exclure (--drop-aggregates).</numerusform>
            <numerusform>Dans «&#xa0;%1&#xa0;», %n clés semblent en regrouper d’autres, si bien que les sommes comptent certains montants plusieurs fois&#xa0;: %2. Vous pouvez les exclure (--drop-aggregates).</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has %2 different keys, most of them in one row only, so it is no level. It can be made one (--hierarchy).</source>
        <translation>«&#xa0;%1&#xa0;» a %2 clés différentes, la plupart sur une seule ligne&#xa0;; ce n’est donc pas un niveau. Vous pouvez en faire un (--hierarchy).</translation>
    </message>
    <message>
        <source>In %1, the value %2 is far from all others and may stand for a missing one. It counts as a number, but can be read as blank (--missing %2).</source>
        <translation>Dans %1, la valeur %2 est loin de toutes les autres et désigne peut-être une valeur manquante. Elle compte comme un nombre, mais vous pouvez la lire comme vide (--missing %2).</translation>
    </message>
    <message>
        <source>“%1” holds unlike quantities, which “%2” tells apart: %3. They should not be added up, so keep one of them with a filter (--filter).</source>
        <translation>«&#xa0;%1&#xa0;» contient des grandeurs de natures différentes, que «&#xa0;%2&#xa0;» distingue&#xa0;: %3. Il ne faut pas les additionner&#xa0;; gardez-en une avec un filtre (--filter).</translation>
    </message>
    <message numerus="yes">
        <source>“%1” mixes years, quarters or months. %n row(s) such as %2 cover shorter periods that are there too, and were left out. They can be kept (--no-guess mixed-periods).</source>
        <translation>
            <numerusform>«&#xa0;%1&#xa0;» mêle années, trimestres ou mois. %n ligne, %2, couvre des périodes plus courtes également présentes et a été exclue. Vous pouvez la conserver (--no-guess mixed-periods).</numerusform>
            <numerusform>«&#xa0;%1&#xa0;» mêle années, trimestres ou mois. %n lignes telles que %2 couvrent des périodes plus courtes également présentes et ont été exclues. Vous pouvez les conserver (--no-guess mixed-periods).</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has periods of different lengths, such as years beside quarters, so its groups cannot be compared. Keep one length with a filter.</source>
        <translation>«&#xa0;%1&#xa0;» a des périodes de durées différentes, comme des années à côté de trimestres&#xa0;; ses groupes ne sont donc pas comparables. Gardez une seule durée avec un filtre.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) such as %1 are sums of the rows next to them. They were left out, and their names became %2. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n ligne, %1, est la somme des lignes voisines. Elle a été exclue, et son nom est devenu %2. Vous pouvez la conserver (--keep-totals).</numerusform>
            <numerusform>%n lignes telles que %1 sont les sommes des lignes voisines. Elles ont été exclues, et leurs noms sont devenus %2. Vous pouvez les conserver (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) hold the sum, the mean or the like of the rows above them, and were left out. They can be kept (--keep-totals).</source>
        <translation>
            <numerusform>%n ligne contient la somme, la moyenne ou un autre résumé des lignes précédentes, et a été exclue. Vous pouvez la conserver (--keep-totals).</numerusform>
            <numerusform>%n lignes contiennent la somme, la moyenne ou un autre résumé des lignes précédentes, et ont été exclues. Vous pouvez les conserver (--keep-totals).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of the total rows differ from the sum of their parts in the last digit, as rounding would make them.</source>
        <translation>
            <numerusform>%n ligne de total diffère de la somme de ses parties au dernier chiffre, comme le ferait un arrondi.</numerusform>
            <numerusform>%n lignes de total diffèrent de la somme de leurs parties au dernier chiffre, comme le ferait un arrondi.</numerusform>
        </translation>
    </message>
    <message>
        <source>It names both data files and a database.</source>
        <translation>Elle désigne à la fois des fichiers de données et une base de données.</translation>
    </message>
    <message>
        <source>“%1” holds dates or amounts, and only names and codes can be merged.</source>
        <translation>«&#xa0;%1&#xa0;» contient des dates ou des montants, or seuls les noms et les codes peuvent être fusionnés.</translation>
    </message>
    <message>
        <source>The blank key of “%1” cannot be merged with another.</source>
        <translation>La clé vide de «&#xa0;%1&#xa0;» ne peut pas être fusionnée avec une autre.</translation>
    </message>
    <message>
        <source>A key that was to be merged does not occur. %1</source>
        <translation>Une clé à fusionner est absente. %1</translation>
    </message>
    <message>
        <source>The %1 server %2, port %3, as the default user.</source>
        <translation>Le serveur %1 %2, port %3, avec l’utilisateur par défaut.</translation>
    </message>
    <message>
        <source>The %1 server %2, port %3, as the user “%4”.</source>
        <translation>Le serveur %1 %2, port %3, avec l’utilisateur «&#xa0;%4&#xa0;».</translation>
    </message>
    <message>
        <source>The connection is not encrypted.</source>
        <translation>La connexion n’est pas chiffrée.</translation>
    </message>
    <message>
        <source>A network folder on %1, with your login on this computer.</source>
        <translation>Un dossier réseau sur %1, avec votre identifiant sur cet ordinateur.</translation>
    </message>
    <message>
        <source>Name either data files or a database, not both.</source>
        <translation>Indiquez soit des fichiers de données, soit une base de données, pas les deux.</translation>
    </message>
    <message>
        <source>The saved analysis has levels that this data lacks, and goes on without them: %1.</source>
        <translation>L’analyse enregistrée a des niveaux absents de ces données, et continue sans eux&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Nothing was written, because it would replace what Reptile did not write or what has changed since: %1.</source>
        <translation>Rien n’a été écrit, car cela remplacerait ce que Reptile n’a pas écrit ou ce qui a changé depuis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>Remplacer ce qui existe&#xa0;?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Enregistrer ailleurs…</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 existe déjà.</translation>
    </message>
    <message>
        <source>Computed columns</source>
        <translation>Colonnes calculées</translation>
    </message>
    <message>
        <source>Merged keys</source>
        <translation>Clés fusionnées</translation>
    </message>
    <message>
        <source>It has a value in only %1 of its %2 rows.</source>
        <translation>Il n’a de valeur que dans %1 de ses %2 lignes.</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>Le titre du rapport.</translation>
    </message>
    <message>
        <source>The author of the report.</source>
        <translation>L’auteur du rapport.</translation>
    </message>
    <message>
        <source>Make the report one page long.</source>
        <translation>Faire tenir le rapport sur une page.</translation>
    </message>
    <message>
        <source>Leave out of the report: %1.</source>
        <translation>Omettre du rapport&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Shapes for the groups, for the report and for neighbours().</source>
        <translation>Les formes des groupes, pour le rapport et pour neighbours().</translation>
    </message>
    <message>
        <source>Join the map on this property instead of the best one.</source>
        <translation>Joindre la carte sur cette propriété plutôt que sur la meilleure.</translation>
    </message>
    <message>
        <source>--map-property needs a map. Name one with --map.</source>
        <translation>--map-property demande une carte. Indiquez-en une avec --map.</translation>
    </message>
    <message>
        <source>No added data is used in this drill. Each parent group has a pattern of its own.</source>
        <translation>Aucune donnée ajoutée ne sert à ce niveau. Chaque groupe parent a son propre schéma.</translation>
    </message>
    <message>
        <source>No added data is used in this drill. One pattern fits all groups.</source>
        <translation>Aucune donnée ajoutée ne sert à ce niveau. Un même schéma convient à tous les groupes.</translation>
    </message>
    <message>
        <source>The added data clearly helps to explain these groups.</source>
        <translation>Les données ajoutées aident nettement à expliquer ces groupes.</translation>
    </message>
    <message>
        <source>The added data helps a little to explain these groups.</source>
        <translation>Les données ajoutées aident un peu à expliquer ces groupes.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ce fichier n’existe pas.</translation>
    </message>
    <message>
        <source>It has %1 MB, and the limit is %2 MB. Simplify its outlines first.</source>
        <translation>Il fait %1 Mo, et la limite est de %2 Mo. Simplifiez d’abord ses contours.</translation>
    </message>
    <message>
        <source>It is not valid JSON, or it was cut short: %1 in line %2.</source>
        <translation>Ce n’est pas du JSON valide, ou il est tronqué&#xa0;: %1 à la ligne %2.</translation>
    </message>
    <message>
        <source>It is TopoJSON. Convert it to GeoJSON first.</source>
        <translation>C’est du TopoJSON. Convertissez-le d’abord en GeoJSON.</translation>
    </message>
    <message>
        <source>It is JSON, but not a GeoJSON collection of features.</source>
        <translation>C’est du JSON, mais pas une collection d’entités GeoJSON.</translation>
    </message>
    <message>
        <source>The coordinates of its feature %1 are damaged.</source>
        <translation>Les coordonnées de son entité %1 sont endommagées.</translation>
    </message>
    <message>
        <source>It seems to give the latitude first (%1). GeoJSON needs the longitude first.</source>
        <translation>Il semble donner la latitude en premier (%1). GeoJSON demande d’abord la longitude.</translation>
    </message>
    <message>
        <source>Its coordinates are projected (%1). Export it in longitude and latitude (WGS 84, EPSG:4326).</source>
        <translation>Ses coordonnées sont projetées (%1). Exportez-le en longitude et latitude (WGS 84, EPSG:4326).</translation>
    </message>
    <message>
        <source>It holds no areas and no points.</source>
        <translation>Il ne contient ni zones ni points.</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Lecture de la carte</translation>
    </message>
    <message>
        <source>“%1” cannot be used as a map. %2</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de carte. %2</translation>
    </message>
    <message>
        <source>The map&apos;s %1 matches %2 of %3 groups by %4 (%5).</source>
        <translation>La propriété %1 de la carte correspond à %2 groupes sur %3 par %4 (%5).</translation>
    </message>
    <message>
        <source>Groups with several shapes: %1.</source>
        <translation>Groupes à plusieurs formes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The shapes of the map have no properties, so they cannot be matched to groups.</source>
        <translation>Les formes de la carte n’ont pas de propriétés et ne peuvent donc pas être associées aux groupes.</translation>
    </message>
    <message>
        <source>The map has no property “%1”.</source>
        <translation>La carte n’a pas de propriété «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No shape of the map matches a group of the data. Its first shape has %1.</source>
        <translation>Aucune forme de la carte ne correspond à un groupe des données. Sa première forme a %1.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 place %3 of %4 groups by %5.</source>
        <translation>Les colonnes %1 et %2 situent %3 groupes sur %4 par %5.</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Aucune ligne</translation>
    </message>
    <message>
        <source>Rows missing</source>
        <translation>Lignes manquantes</translation>
    </message>
    <message>
        <source>Rows duplicated</source>
        <translation>Lignes en double</translation>
    </message>
    <message>
        <source>Wrong unit</source>
        <translation>Mauvaise unité</translation>
    </message>
    <message>
        <source>Mistyped digit</source>
        <translation>Chiffre mal saisi</translation>
    </message>
    <message>
        <source>Not updated</source>
        <translation>Non mis à jour</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Zéro</translation>
    </message>
    <message>
        <source>Backlog</source>
        <translation>Rattrapage</translation>
    </message>
    <message>
        <source>One extreme record</source>
        <translation>Une ligne extrême</translation>
    </message>
    <message>
        <source>Lasting change</source>
        <translation>Changement durable</translation>
    </message>
    <message>
        <source>Renamed</source>
        <translation>Renommé</translation>
    </message>
    <message>
        <source>Swapped</source>
        <translation>Interverti</translation>
    </message>
    <message>
        <source>Impossible value</source>
        <translation>Valeur impossible</translation>
    </message>
    <message>
        <source>Columns disagree</source>
        <translation>Colonnes discordantes</translation>
    </message>
    <message>
        <source>Unusual value</source>
        <translation>Valeur inhabituelle</translation>
    </message>
    <message>
        <source>Other column</source>
        <translation>Autre colonne</translation>
    </message>
    <message>
        <source>Mean per row</source>
        <translation>Moyenne par ligne</translation>
    </message>
    <message>
        <source>Usually</source>
        <translation>D’habitude</translation>
    </message>
    <message>
        <source>%1 tn</source>
        <comment>millions of millions</comment>
        <translation>%1 Bn</translation>
    </message>
    <message>
        <source>Distance from the expected value</source>
        <translation>Écart à la valeur attendue</translation>
    </message>
    <message>
        <source>All</source>
        <comment>all data, in a narrow box</comment>
        <translation>Tout</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>The path from the total</source>
        <translation>Le chemin depuis le total</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Robust: a model of comparable groups, which outliers cannot pull, gives each group&apos;s expected value. Groups are ranked by how far they lie from it, and by the effect of their repair.</source>
        <translation>Robuste&#xa0;: un modèle de groupes comparables, insensible aux valeurs aberrantes, donne la valeur attendue de chaque groupe. Les groupes sont classés selon leur écart à celle-ci et l’effet de leur correction.</translation>
    </message>
    <message>
        <source>Learnt from %1 groups, with one pattern for all (a linear model).</source>
        <translation>Appris sur %1 groupes, avec un même schéma pour tous (modèle linéaire).</translation>
    </message>
    <message>
        <source>Learnt from %1 groups, with a pattern for each of their %2 parents (a multi-level model).</source>
        <translation>Appris sur %1 groupes, avec un schéma pour chacun de leurs %2 parents (modèle multiniveau).</translation>
    </message>
    <message>
        <source>Its score (AIC) is %1.</source>
        <translation>Son score (AIC) est de %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n files</source>
        <translation>
            <numerusform>%n fichier</numerusform>
            <numerusform>%n fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>The likeliest cause is %1, which has no rows.</source>
        <translation>La cause la plus probable est %1, qui n’a aucune ligne.</translation>
    </message>
    <message>
        <source>The likeliest cause is %1: its %2 is %3, where about %4 was expected.</source>
        <translation>La cause la plus probable est %1&#xa0;: sa valeur (%2) est de %3, pour environ %4 attendus.</translation>
    </message>
    <message>
        <source>Likely kind of error: %1.</source>
        <translation>Type d’erreur probable&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Suspected with it: %1.</source>
        <translation>Également en cause&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Repairing them takes the number in the complaint from %1 to %2.</source>
        <translation>Les corriger fait passer le nombre signalé de %1 à %2.</translation>
    </message>
    <message>
        <source>Repairing it takes the number in the complaint from %1 to %2.</source>
        <translation>Sa correction fait passer le nombre signalé de %1 à %2.</translation>
    </message>
    <message>
        <source>%1, now %2</source>
        <comment>a group and its value</comment>
        <translation>%1, actuellement %2</translation>
    </message>
    <message>
        <source>These figures are a what-if: they assume a repair of %1.</source>
        <translation>Ces chiffres sont une simulation&#xa0;: ils supposent la correction de %1.</translation>
    </message>
    <message>
        <source>Preview the report, and save it as PDF, HTML, CSV or JSON</source>
        <translation>Prévisualiser le rapport et l’enregistrer en PDF, HTML, CSV ou JSON</translation>
    </message>
    <message>
        <source>Scan a&amp;ll measures</source>
        <translation>Balayer t&amp;outes les mesures</translation>
    </message>
    <message>
        <source>Look for suspicious groups in every measure, and rank them in one list</source>
        <translation>Chercher des groupes suspects dans chaque mesure et les classer dans une même liste</translation>
    </message>
    <message>
        <source>Add a &amp;map…</source>
        <translation>Ajouter une cart&amp;e…</translation>
    </message>
    <message>
        <source>Choose a GeoJSON file with shapes for the groups</source>
        <translation>Choisir un fichier GeoJSON avec les formes des groupes</translation>
    </message>
    <message>
        <source>Remove the map</source>
        <translation>Retirer la carte</translation>
    </message>
    <message>
        <source>Use the neighbours&apos; value</source>
        <translation>Utiliser la valeur des voisins</translation>
    </message>
    <message>
        <source>Add the mean of each group&apos;s neighbours as a clue to what to expect</source>
        <translation>Ajouter la moyenne des voisins de chaque groupe comme indice de la valeur attendue</translation>
    </message>
    <message>
        <source>Copy the c&amp;hart</source>
        <translation>Copier le grap&amp;hique</translation>
    </message>
    <message>
        <source>Save the chart as a &amp;picture…</source>
        <translation>Enregistrer le graphique en ima&amp;ge…</translation>
    </message>
    <message>
        <source>Com&amp;puted columns…</source>
        <translation>Colonnes calc&amp;ulées…</translation>
    </message>
    <message>
        <source>Add a column such as price times quantity</source>
        <translation>Ajouter une colonne telle que prix fois quantité</translation>
    </message>
    <message>
        <source>Treat them as one group</source>
        <translation>Les traiter comme un seul groupe</translation>
    </message>
    <message>
        <source>Separate merged groups</source>
        <translation>Séparer les groupes fusionnés</translation>
    </message>
    <message>
        <source>There are very many groups of %1, so their model learnt from %2 and a sample of %3 others by %4.</source>
        <translation>Les groupes de %1 sont très nombreux : leur modèle a donc appris sur %2 et sur un échantillon de %3 autres par %4.</translation>
    </message>
    <message>
        <source>Cannot write “%1”, because another program, such as Excel, has it open. Nothing was changed. Close it there, or choose another name.</source>
        <translation>Impossible d’écrire « %1 », car un autre programme, comme Excel, l’a ouvert. Rien n’a été modifié. Fermez-le dans ce programme ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>Also tried, without a suspect: %1.</source>
        <translation>Autres essais, sans suspect : %1.</translation>
    </message>
    <message>
        <source>The other group is %1.</source>
        <translation>L’autre groupe est %1.</translation>
    </message>
    <message>
        <source>Swapping the two values back, however, leaves that number as it is.</source>
        <translation>Remettre les deux valeurs à leur place ne change toutefois pas ce nombre.</translation>
    </message>
    <message>
        <source>Their expected values already include the change that they share.</source>
        <translation>Leurs valeurs attendues tiennent déjà compte de leur variation commune.</translation>
    </message>
</context>
<context>
    <name>reptile::TreeController</name>
    <message>
        <source>%1 of its parent&apos;s total</source>
        <translation>%1 du total de son parent</translation>
    </message>
    <message>
        <source>%1 of its parent&apos;s rows</source>
        <translation>%1 des lignes de son parent</translation>
    </message>
    <message>
        <source>Adding up the groups</source>
        <translation>Calcul des totaux par groupe</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>No group here matches “%1”.</source>
        <translation>Aucun groupe ici ne correspond à «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>reptile::WelcomePage</name>
    <message>
        <source>Drop a CSV or Excel file here</source>
        <translation>Déposez ici un fichier CSV ou Excel</translation>
    </message>
    <message>
        <source>It needs no set-up, stays on this computer, and is never changed.</source>
        <translation>Il ne demande aucune préparation, reste sur cet ordinateur et n’est jamais modifié.</translation>
    </message>
    <message>
        <source>1. Point</source>
        <translation>1. Signalez</translation>
    </message>
    <message>
        <source>Click a total that looks wrong, and say whether it is too high or too low.</source>
        <translation>Cliquez sur un total qui semble faux et indiquez s’il est trop élevé ou trop bas.</translation>
    </message>
    <message>
        <source>2. Drill</source>
        <translation>2. Détaillez</translation>
    </message>
    <message>
        <source>Reptile compares each group with what to expect, and names the likeliest cause.</source>
        <translation>Reptile compare chaque groupe à sa valeur attendue et désigne la cause la plus probable.</translation>
    </message>
    <message>
        <source>3. Hand over</source>
        <translation>3. Transmettez</translation>
    </message>
    <message>
        <source>Check the records, and export a report with the evidence.</source>
        <translation>Vérifiez les enregistrements et exportez un rapport avec les indices.</translation>
    </message>
    <message>
        <source>Find the group behind a number that looks wrong</source>
        <translation>Trouvez le groupe à l’origine d’un chiffre qui semble faux</translation>
    </message>
    <message>
        <source>Recent:</source>
        <translation>Récents&#xa0;:</translation>
    </message>
</context>
<context>
    <name>reptile::WhyChart</name>
    <message>
        <source>Chart of the evidence</source>
        <translation>Graphique des indices</translation>
    </message>
    <message>
        <source>%1
Observed: %2
Expected: %3 (%4)
Median of peers: %5</source>
        <translation>%1
Observé&#xa0;: %2
Attendu&#xa0;: %3 (%4)
Médiane des pairs&#xa0;: %5</translation>
    </message>
</context>
<context>
    <name>reptile::WhyView</name>
    <message>
        <source>The evidence in words</source>
        <translation>Les indices en clair</translation>
    </message>
</context>
<context>
    <name>reptile::Worker</name>
    <message>
        <source>There is not enough memory for this. Close other programs, or add a filter.</source>
        <translation>La mémoire est insuffisante pour cette opération. Fermez d’autres programmes, ou ajoutez un filtre.</translation>
    </message>
    <message>
        <source>Something went wrong inside Reptile (%1). Your analysis is kept; please report this.</source>
        <translation>Une erreur interne s’est produite dans Reptile (%1). Votre analyse est conservée&#xa0;; merci de nous faire part de ce problème.</translation>
    </message>
</context>
<context>
    <name>reptile::Workspace</name>
    <message>
        <source>Reading the data</source>
        <translation>Lecture des données</translation>
    </message>
    <message>
        <source>Working out what to expect</source>
        <translation>Calcul des valeurs attendues</translation>
    </message>
    <message>
        <source>Change the statistic</source>
        <translation>Changer de statistique</translation>
    </message>
</context>
<context>
    <name>reptile::WorkspacePage</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>The likeliest causes of the complaint</source>
        <translation>Les causes les plus probables du problème signalé</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Pourquoi</translation>
    </message>
    <message>
        <source>The evidence about the selected group</source>
        <translation>Les indices concernant le groupe sélectionné</translation>
    </message>
    <message>
        <source>Time line</source>
        <translation>Chronologie</translation>
    </message>
    <message>
        <source>Each group from period to period</source>
        <translation>Chaque groupe d’une période à l’autre</translation>
    </message>
    <message>
        <source>Heatmap</source>
        <translation>Carte de chaleur</translation>
    </message>
    <message>
        <source>All groups in all periods</source>
        <translation>Tous les groupes sur toutes les périodes</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Nuage de points</translation>
    </message>
    <message>
        <source>Observed against expected values</source>
        <translation>Valeurs observées en fonction des valeurs attendues</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>The rows of the selected group</source>
        <translation>Les lignes du groupe sélectionné</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Suspicious groups anywhere in the data</source>
        <translation>Les groupes suspects dans l’ensemble des données</translation>
    </message>
    <message>
        <source>Auxiliary data</source>
        <translation>Données auxiliaires</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Facteurs</translation>
    </message>
    <message>
        <source>Did the added data help?</source>
        <translation>Les ajouts aident-ils&#xa0;?</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>One step, with its findings, evidence and records</source>
        <translation>Une étape, avec ses résultats, ses indices et ses lignes</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Every step from the total to the selected group</source>
        <translation>Chaque étape du total au groupe sélectionné</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>The groups on a map</source>
        <translation>Les groupes sur une carte</translation>
    </message>
    <message>
        <source>Copy or save the chart</source>
        <translation>Copier ou enregistrer le graphique</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
</context>
</TS>
