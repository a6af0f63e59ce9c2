#include "engine/import/cells/role_words.h"

#include <QHash>

#include <array>

namespace reptile
{
namespace
{

struct HintWords {
    Hint hint;
    const char* first; ///< Vocabulary::First, which must never change.
    const char* later;
};

constexpr HintWords hintWords[] = {
    // English
    {Hint::Identifier,
     "id ids uid uuid code codes fips geoid pcode zip zipcode postcode sku ean upc isbn iso iso2 iso3 phone telephone ssn identifier",
     "guid barcode rownames rowname idx naics sic cusip isin postalcode"},
    {Hint::Numbered,
     "order invoice account customer store item product serial phone part ticket row record line employee unit",
     "transaction receipt document doc voucher check cheque case claim policy member client vendor supplier flight station route reference ref sequence seq entry"},
    {Hint::Identified, "user order customer product store item object row",
     "passenger patient employee person subject station site session transaction invoice account client cust emp shop movie player team game"},
    {Hint::Number, "no nr num number key", "nbr nb"},
    {Hint::Label, "name abbr code id no number", "num nr fips"},
    {Hint::Group,
     "group team class category type product item customer department sector cluster site station plant line batch wave round version level grade sex gender",
     "plot quadrat transect block rep replicate subject treatment account costcenter costcentre glaccount dept division invoice period season stage tier cohort route floor room pclass tract"},
    {Hint::Age, "", "age ages"},
    {Hint::Coordinate, "latitude longitude", "easting northing"},
    {Hint::ShortCoordinate, "lat lon lng", ""},
    {Hint::Remark, "",
     "note notes footnote footnotes source sources comment comments remark remarks memo flag flags url link query"},
    {Hint::Contact, "",
     "contact firstname lastname surname forename email mail fax address addr street streetaddr addressline1 addressline2"},
    {Hint::DateFirst, "date", ""},
    {Hint::DateLast, "date datetime timestamp when dt", ""},
    {Hint::DateAlone, "day month period yyyymmdd yyyymm yearmonth", "time timeperiod ymd"},
    {Hint::CalendarKind, "fiscal calendar school survey report reporting iso epi order",
     "budget financial tax crop academic sale sales invoice ref reference"},
    {Hint::Year, "year yr fy", "yyyy"},
    {Hint::Quarter, "quarter qtr", ""},
    {Hint::Month, "month", "mo mon mnth mth monthofyear"},
    {Hint::Week, "week", "wk weekofyear yearweek yyyyww"},
    {Hint::Day, "day", "dayofmonth dateofmonth dom"},
    {Hint::Hour, "hour", "hr hourofday"},
    {Hint::Cycle, "", "weekday dayofweek dow wday dayofyear doy yday minute second rank"},
    {Hint::Duration, "",
     "duration hours elapsed worked overtime runtime downtime uptime talk wait waiting handle handling spent"},
    {Hint::Continent, "continent", ""},
    {Hint::Country, "country admin0 countryregion", ""},
    {Hint::State, "state province admin1 adm1 region provincestate", ""},
    {Hint::County, "county district admin2 adm2 zone", ""},
    {Hint::City, "city town municipality woreda admin3 adm3", ""},
    {Hint::Village, "village ward precinct market store shop branch school facility kebele", ""},
    {Hint::Amount, "amount value price sales revenue total totals count quantity qty cost spend cases", ""},
    {Hint::Total, "", "total totals"},
    {Hint::Turnover, "", "amount value sales revenue turnover spend obsvalue"},
    {Hint::Quantity, "", "count quantity qty units cost cases votes profit debit credit sum"},
    {Hint::Price, "", "price prices msrp fare tariff"},
    {Hint::Rate, "",
     "rate rates ratio percent percentage pct prct pc per percap share proportion avg average mean median index density growth margin"},
    {Hint::Intensity, "",
     "temp temperature maxtemp mintemp tmax tmin tavg humidity pressure speed score rating yield expectancy lifeexp height depth bmi ph latency efficiency"},
    {Hint::Cumulative, "", "cum cumul cumulative ytd running balance"},
    {Hint::Indicator, "",
     "indicator indicators indic series variable measure metric element unit units parameter statistic"},
    {Hint::World, "", "world global worldwide"},
    {Hint::Bloc, "",
     "income union oecd eu ea eea efta euro africa asia europe america americas oceania caribbean pacific arab countries states economies regions dividend ida ibrd fragile excl excluding"},
    {Hint::Summary, "", "average avg mean median max maximum min minimum count stdev"},
    {Hint::Title, "", "title"},
    // French
    {Hint::Identifier, "insee siret", "identifiant siren matricule"},
    {Hint::Number, "", "numero"},
    {Hint::Label, "nom", ""},
    {Hint::Numbered, "", "commande facture compte"},
    {Hint::Group, "groupe equipe", "parcelle compte sexe categorie periode"},
    {Hint::Remark, "", "remarque remarques commentaire commentaires"},
    {Hint::Contact, "", "prenom adresse courriel"},
    {Hint::DateAlone, "jour mois", "periode"},
    {Hint::Year, "annee an", "exercice"},
    {Hint::Quarter, "trimestre", ""},
    {Hint::Month, "mois", ""},
    {Hint::Week, "semaine", ""},
    {Hint::Day, "jour", ""},
    {Hint::Hour, "heure", ""},
    {Hint::Duration, "", "duree heures"},
    {Hint::Country, "pays", ""},
    {Hint::County, "departement", ""},
    {Hint::City, "commune ville", ""},
    {Hint::Amount, "montant valeur prix ventes", ""},
    {Hint::Turnover, "", "montant valeur ventes"},
    {Hint::Quantity, "", "quantite effectif cout"},
    {Hint::Price, "", "prix tarif"},
    {Hint::Rate, "", "taux pourcentage moyenne moyen indice densite"},
    {Hint::Intensity, "", "vitesse rendement"},
    {Hint::Indicator, "", "indicateur serie unite mesure"},
    {Hint::World, "", "monde"},
    {Hint::Bloc, "", "revenu afrique asie amerique oceanie ocde"},
    {Hint::Summary, "", "moyenne mediane"},
    {Hint::Title, "", "libelle titre"},
    // Spanish and Portuguese
    {Hint::Identifier, "codigo cod", "clave cve"},
    {Hint::Label, "nombre", "nome"},
    {Hint::Numbered, "", "pedido factura cuenta cliente"},
    {Hint::Group, "grupo equipo", "parcela cuenta conta sexo categoria tienda loja periodo"},
    {Hint::Age, "", "edad idade"},
    {Hint::Coordinate, "latitud longitud", ""},
    {Hint::Remark, "", "nota notas fuente fonte comentario comentarios observaciones"},
    {Hint::Contact, "", "contacto apellido apellidos direccion correo endereco"},
    {Hint::DateFirst, "fecha", "data"},
    {Hint::DateLast, "fecha", ""},
    {Hint::DateAlone, "dia mes", "periodo"},
    {Hint::Year, "ano anio", "ejercicio"},
    {Hint::Month, "mes", ""},
    {Hint::Week, "semana", ""},
    {Hint::Day, "dia", ""},
    {Hint::Hour, "hora", ""},
    {Hint::Duration, "", "duracion duracao horas"},
    {Hint::Country, "pais", ""},
    {Hint::State, "provincia estado", ""},
    {Hint::County, "distrito", ""},
    {Hint::City, "municipio ciudad", "cidade"},
    {Hint::Amount, "importe valor precio ventas", ""},
    {Hint::Turnover, "", "importe valor ventas monto vendas"},
    {Hint::Quantity, "", "cantidad quantidade unidades casos"},
    {Hint::Price, "", "precio preco"},
    {Hint::Rate, "", "tasa taxa porcentaje promedio media"},
    {Hint::Intensity, "", "temperatura velocidad"},
    {Hint::Cumulative, "", "acumulado acumulados saldo"},
    {Hint::Indicator, "", "indicador unidad"},
    {Hint::World, "", "mundo"},
    {Hint::Bloc, "", "ingreso"},
    {Hint::Summary, "", "promedio media mediana maximo minimo"},
    // German and Dutch
    {Hint::Identifier, "plz", "ags schlussel kennung"},
    {Hint::Number, "", "nummer"},
    {Hint::Numbered, "", "kunden rechnungs auftrags artikel beleg bestell konto"},
    {Hint::Group, "", "konto kostenstelle gruppe filiale geschlecht"},
    {Hint::Age, "", "alter leeftijd"},
    {Hint::Remark, "", "bemerkung anmerkung quelle kommentar"},
    {Hint::Contact, "", "vorname nachname ansprechpartner strasse"},
    {Hint::DateFirst, "datum", ""},
    {Hint::DateLast, "datum", "stichtag"},
    {Hint::DateAlone, "", "monat zeit zeitraum"},
    {Hint::Year, "jahr", "jaar"},
    {Hint::Quarter, "quartal", "kwartaal"},
    {Hint::Month, "monat", "maand"},
    {Hint::Week, "woche", "kw kalenderwoche"},
    {Hint::Day, "", "tag dag"},
    {Hint::Hour, "stunde", ""},
    {Hint::Cycle, "", "wochentag"},
    {Hint::Duration, "", "dauer stunden"},
    {Hint::State, "", "bundesland"},
    {Hint::County, "kreis", "landkreis"},
    {Hint::City, "", "stadt gemeinde gemeente"},
    {Hint::Amount, "betrag wert umsatz", ""},
    {Hint::Total, "", "gesamt insgesamt summe totaal"},
    {Hint::Turnover, "", "betrag wert umsatz bedrag omzet"},
    {Hint::Quantity, "", "menge anzahl aantal"},
    {Hint::Price, "", "preis einzelpreis stuckpreis prijs"},
    {Hint::Rate, "", "quote anteil prozent durchschnitt"},
    {Hint::Intensity, "", "temperatur"},
    {Hint::Indicator, "", "indikator merkmal einheit"},
    {Hint::World, "", "welt wereld"},
    {Hint::Summary, "", "mittelwert durchschnitt gemiddelde"},
    // Italian
    {Hint::Identifier, "", "codice sigla istat"},
    {Hint::Label, "", "denominazione"},
    {Hint::Age, "", "eta"},
    {Hint::Year, "", "anno"},
    {Hint::Month, "", "mese"},
    {Hint::Week, "", "settimana"},
    {Hint::Day, "", "giorno"},
    {Hint::State, "", "regione"},
    {Hint::City, "", "comune"},
    {Hint::Total, "", "totale"},
    {Hint::Turnover, "", "importo valore vendite"},
    {Hint::Quantity, "", "quantita"},
    {Hint::Price, "", "prezzo"},
    {Hint::Rate, "", "tasso"},
    {Hint::World, "", "mondo"},
};

/// For each word and vocabulary, a bit for each hint.
using WordIndex = QHash<QString, std::array<std::uint64_t, 2>>;

WordIndex indexWords()
{
    static_assert(int(Hint::Title) < 64);
    WordIndex index;
    for (const auto& [hint, first, later] : hintWords) {
        const auto add = [&, bit = std::uint64_t(1) << int(hint)](const QString& words,
                                                                  Vocabulary vocabulary) {
            for (const QString& word : words.split(u' ', Qt::SkipEmptyParts))
                index[word].at(std::size_t(vocabulary)) |= bit;
        };
        add(first, Vocabulary::First);
        add(first, Vocabulary::Whole);
        add(later, Vocabulary::Whole);
    }
    return index;
}

} // namespace

bool isWordFor(const QString& word, Hint hint, Vocabulary vocabulary)
{
    static const WordIndex index = indexWords();
    return (index.value(word).at(std::size_t(vocabulary)) >> int(hint) & 1) != 0;
}

} // namespace reptile
