<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_US">
<context>
    <name>BackgroundEditor</name>
    <message>
        <source>Edit background noise</source>
        <translation>Hintergrundgeräusch bearbeiten</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Background noise</source>
        <translation>Hintergrundgeräusch</translation>
    </message>
    <message>
        <source>The level without turbines, by wind speed. Rows of one name make one curve. At a dwelling that is given a curve, the limit is the greater of its fixed one and the background plus the margin.</source>
        <translation>Der Pegel ohne WEA, nach Windgeschwindigkeit. Zeilen mit demselben Namen bilden eine Kurve. An einem Wohnhaus mit einer Kurve gilt der größere Wert aus festem Grenzwert und Hintergrund plus Abstand.</translation>
    </message>
</context>
<context>
    <name>BasemapDialog</name>
    <message>
        <source>Basemap</source>
        <translation>Grundkarte</translation>
    </message>
    <message>
        <source>File on this computer</source>
        <translation>Datei auf diesem Rechner</translation>
    </message>
    <message>
        <source>Other tile server</source>
        <translation>Anderer Kachelserver</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>MBTiles and GeoTIFF (*.mbtiles *.tif *.tiff)</source>
        <translation>MBTiles und GeoTIFF (*.mbtiles *.tif *.tiff)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>As the file states it</source>
        <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
        <source>Attribution</source>
        <translation>Quellenvermerk</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>As the provider&apos;s terms ask</source>
        <translation>Wie vom Anbieter verlangt</translation>
    </message>
    <message>
        <source>Finest zoom level</source>
        <translation>Feinste Zoomstufe</translation>
    </message>
    <message>
        <source>Turn On</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Delete Stored Tiles</source>
        <translation>Gespeicherte Kacheln löschen</translation>
    </message>
    <message>
        <source>Up to %1 MB of servers&apos; tiles are kept in %2.</source>
        <translation>Bis zu %1 MB an Kacheln von Servern liegen in %2.</translation>
    </message>
    <message>
        <source>The stored tiles were deleted.</source>
        <translation>Die gespeicherten Kacheln wurden gelöscht.</translation>
    </message>
    <message>
        <source>The file is read where it lies. Nothing is sent anywhere.</source>
        <translation>Die Datei wird an ihrem Ort gelesen. Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Leeward will ask %1 for the tiles of whatever the map or an export shows. That tells the server where your site is, your IP address and Leeward&apos;s version. Nothing else of the project is sent.</source>
        <translation>Leeward fragt %1 nach den Kacheln zu allem, was die Karte oder ein Export zeigt. Der Server erfährt so, wo Ihr Standort liegt, Ihre IP-Adresse und die Version von Leeward. Sonst wird nichts aus dem Projekt gesendet.</translation>
    </message>
    <message>
        <source>this address</source>
        <translation>diese Adresse</translation>
    </message>
    <message>
        <source>The connection is not encrypted, so others on its way can read the same.</source>
        <translation>Die Verbindung ist nicht verschlüsselt; andere auf ihrem Weg können dasselbe mitlesen.</translation>
    </message>
    <message>
        <source>It goes off again when you open another project.</source>
        <translation>Die Grundkarte wird wieder ausgeschaltet, wenn Sie ein anderes Projekt öffnen.</translation>
    </message>
    <message>
        <source>Check that the provider&apos;s terms allow your use.</source>
        <translation>Prüfen Sie, ob die Bedingungen des Anbieters Ihre Nutzung erlauben.</translation>
    </message>
    <message>
        <source>The provider&apos;s terms: %1</source>
        <translation>Die Bedingungen des Anbieters: %1</translation>
    </message>
    <message>
        <source>Enter it on the Site page.</source>
        <translation>Geben Sie es auf der Seite Standort ein.</translation>
    </message>
</context>
<context>
    <name>CashFlowPanel</name>
    <message>
        <source>Lines of the capital</source>
        <translation>Positionen der Investition</translation>
    </message>
    <message>
        <source>The papers&apos; cost models have no cash flow. Under Economics, choose the model that goes line by line.</source>
        <translation>Die Kostenmodelle der Veröffentlichungen haben keinen Cashflow. Wählen Sie unter Finanzen das Modell nach Positionen.</translation>
    </message>
    <message>
        <source>There are no turbines yet.</source>
        <translation>Es gibt noch keine WEA.</translation>
    </message>
    <message>
        <source>NPV %1 · IRR %2 · payback %3 · LCOE %4</source>
        <translation>Kapitalwert %1 · IZF %2 · Amortisation %3 · LCOE %4</translation>
    </message>
</context>
<context>
    <name>ConvergencePanel</name>
    <message>
        <source>Press Optimize to watch the search improve the layout.</source>
        <translation>Klicken Sie auf „Optimieren“, um zu verfolgen, wie die Suche das Layout verbessert.</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Search, estimated</source>
        <translation>Suche, geschätzt</translation>
    </message>
    <message>
        <source>Best, estimated</source>
        <translation>Bestwert, geschätzt</translation>
    </message>
    <message>
        <source>Result, exact</source>
        <translation>Ergebnis, exakt</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
</context>
<context>
    <name>CountPanel</name>
    <message>
        <source>Run Count Study…</source>
        <translation>Anzahlstudie starten…</translation>
    </message>
    <message>
        <source>View of the trade-offs</source>
        <translation>Ansicht der Abwägung</translation>
    </message>
    <message>
        <source>By count</source>
        <translation>Nach Anzahl</translation>
    </message>
    <message>
        <source>Energy against cost</source>
        <translation>Ertrag und Kosten</translation>
    </message>
    <message>
        <source>The optima</source>
        <translation>Die Optima</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>The most energy, the cheapest energy and the most profit each want another number of turbines.
Run a count study to see them for this site.</source>
        <translation>Höchster Ertrag, geringste Gestehungskosten und höchster Gewinn verlangen jeweils eine andere WEA-Anzahl.
Eine Anzahlstudie zeigt sie für diesen Standort.</translation>
    </message>
    <message>
        <source>%1: %L2</source>
        <translation>%1: %L2</translation>
    </message>
    <message>
        <source>Adopt: %1</source>
        <translation>Übernehmen: %1</translation>
    </message>
    <message>
        <source>Adopts this layout.</source>
        <translation>Übernimmt dieses Layout.</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Fits the present layout into the map.</source>
        <translation>Passt das aktuelle Layout in die Karte ein.</translation>
    </message>
    <message>
        <source>The optima compared</source>
        <translation>Die Optima im Vergleich</translation>
    </message>
</context>
<context>
    <name>CurveEditor</name>
    <message>
        <source>Curves of %1</source>
        <translation>Kennlinien von %1</translation>
    </message>
    <message>
        <source>Edit turbine curve</source>
        <translation>WEA-Kennlinie bearbeiten</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>Angegeben als</translation>
    </message>
    <message>
        <source>Power table</source>
        <translation>Leistungstabelle</translation>
    </message>
    <message>
        <source>Cp table</source>
        <translation>Cp-Tabelle</translation>
    </message>
    <message>
        <source>Cubic law</source>
        <translation>Kubischer Verlauf</translation>
    </message>
    <message>
        <source>At air density</source>
        <translation>Bei Luftdichte</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>The density at which these curves hold. They are adjusted to the site&apos;s.</source>
        <translation>Die Dichte, bei der diese Kennlinien gelten. Sie werden auf die des Standorts umgerechnet.</translation>
    </message>
    <message>
        <source>Power (kW)</source>
        <translation>Leistung (kW)</translation>
    </message>
    <message>
        <source>Cp</source>
        <translation>Cp</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Cut-in speed</source>
        <translation>Einschaltwind</translation>
    </message>
    <message>
        <source>Rated speed</source>
        <translation>Nennwind</translation>
    </message>
    <message>
        <source>Cut-out speed</source>
        <translation>Abschaltwind</translation>
    </message>
    <message>
        <source>Zero of the cubic</source>
        <translation>Nullpunkt der Kurve</translation>
    </message>
    <message>
        <source>0 gives a pure cube. IEA Task 37 uses the cut-in speed.</source>
        <translation>0 ergibt die reine dritte Potenz. IEA Task 37 verwendet die Einschaltwindgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Corner rounding</source>
        <translation>Eckenrundung</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>Ct when idle</source>
        <translation>Ct im Stillstand</translation>
    </message>
    <message>
        <source>nearest row</source>
        <translation>nächste Zeile</translation>
    </message>
    <message>
        <source>The thrust coefficient at speeds outside the table.</source>
        <translation>Der Schubbeiwert bei Windgeschwindigkeiten außerhalb der Tabelle.</translation>
    </message>
    <message>
        <source>The curves are approximate</source>
        <translation>Die Kennlinien sind genähert</translation>
    </message>
    <message>
        <source>The report says so.</source>
        <translation>Der Bericht weist darauf hin.</translation>
    </message>
    <message>
        <source>Ct</source>
        <translation>Ct</translation>
    </message>
    <message>
        <source>The cubic law has replaced the table of “%1”, which will not be saved.</source>
        <translation>Das kubische Gesetz hat die Tabelle von „%1“ ersetzt; sie wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>Converted. Choose the former kind to get its curve back; only the one shown is saved.</source>
        <translation>Umgerechnet. Die vorige Art bringt ihre Kennlinie zurück; gespeichert wird nur die gezeigte.</translation>
    </message>
</context>
<context>
    <name>DrawingLayers</name>
    <message>
        <source>Drawn regions</source>
        <translation>Gezeichnete Flächen</translation>
    </message>
    <message>
        <source>Drawn exclusions</source>
        <translation>Gezeichnete Ausschlussflächen</translation>
    </message>
    <message>
        <source>Drawn lines</source>
        <translation>Gezeichnete Linien</translation>
    </message>
    <message>
        <source>Drawn points</source>
        <translation>Gezeichnete Punkte</translation>
    </message>
</context>
<context>
    <name>DwellingTable</name>
    <message>
        <source>There are no turbines yet.</source>
        <translation>Es gibt noch keine WEA.</translation>
    </message>
    <message>
        <source>Flicker calendar</source>
        <translation>Schattenkalender</translation>
    </message>
    <message>
        <source>No turbine shades it.</source>
        <translation>Keine WEA beschattet es.</translation>
    </message>
    <message>
        <source>When each turbine can shade the dwelling, in local mean time.</source>
        <translation>Wann jede WEA das Wohnhaus beschatten kann, in mittlerer Ortszeit.</translation>
    </message>
    <message>
        <source>Edit dwellings</source>
        <translation>Wohnhäuser bearbeiten</translation>
    </message>
    <message>
        <source>Turbine</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Noise
(dB(A))</source>
        <translation>Schall
(dB(A))</translation>
    </message>
    <message>
        <source>Flicker
(h/yr)</source>
        <translation>Schatten
(h/a)</translation>
    </message>
    <message>
        <source>Table of dwellings</source>
        <translation>Tabelle der Wohnhäuser</translation>
    </message>
    <message>
        <source>Each turbine&apos;s share at the selected dwelling</source>
        <translation>Anteil jeder WEA am gewählten Wohnhaus</translation>
    </message>
    <message>
        <source>The dwellings have changed meanwhile.</source>
        <translation>Die Wohnhäuser haben sich inzwischen geändert.</translation>
    </message>
</context>
<context>
    <name>EconomicsPanel</name>
    <message>
        <source>Edit losses</source>
        <translation>Verluste bearbeiten</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>Verluste</translation>
    </message>
    <message>
        <source>None. Add availability, electrical and other losses here.</source>
        <translation>Keine. Tragen Sie hier Verfügbarkeitsverluste, elektrische und sonstige Verluste ein.</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Together</source>
        <translation>Zusammen</translation>
    </message>
    <message>
        <source>Each loss takes its share of what the others leave.</source>
        <translation>Jeder Verlust bezieht sich auf das, was die anderen übrig lassen.</translation>
    </message>
    <message>
        <source>Edit balance of station</source>
        <translation>Nebenkosten bearbeiten</translation>
    </message>
    <message>
        <source>Balance of station</source>
        <translation>Nebenkosten (BoS)</translation>
    </message>
    <message>
        <source>Farm capacity
(MW)</source>
        <translation>Parkleistung
(MW)</translation>
    </message>
    <message>
        <source>Balance of station
(%1/kW)</source>
        <translation>Nebenkosten
(%1/kW)</translation>
    </message>
    <message>
        <source>These costs and this price are typical ones. Enter yours, then confirm them.</source>
        <translation>Diese Kosten und dieser Preis sind typische Werte. Geben Sie Ihre ein und bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>Kind of farm</source>
        <translation>Art des Parks</translation>
    </message>
    <message>
        <source>Costs, losses, shear and turbulence follow the kind, unless you have changed them.</source>
        <translation>Kosten, Verluste, Scherung und Turbulenz folgen der Art, sofern Sie sie nicht geändert haben.</translation>
    </message>
    <message>
        <source>computed</source>
        <translation>berechnet</translation>
    </message>
    <message>
        <source>Edit prices by type</source>
        <translation>Preise nach Typ bearbeiten</translation>
    </message>
    <message>
        <source>Each turbine type has its price already.</source>
        <translation>Jeder WEA-Typ hat schon seinen Preis.</translation>
    </message>
    <message>
        <source>Prices by type</source>
        <translation>Preise nach Typ</translation>
    </message>
    <message>
        <source>All types cost the same per kW.</source>
        <translation>Alle Typen kosten pro kW gleich viel.</translation>
    </message>
    <message>
        <source>Turbine type</source>
        <translation>WEA-Typ</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Reset to the Kind&apos;s Defaults</source>
        <translation>Auf Vorgaben zurücksetzen</translation>
    </message>
    <message>
        <source>Reset economics</source>
        <translation>Finanzen zurücksetzen</translation>
    </message>
    <message>
        <source>Flat losses</source>
        <translation>Pauschale Verluste</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>“%1” is not counted, since it is computed from the layout.</source>
        <translation>„%1“ zählt nicht mit, da dieser Verlust aus dem Layout berechnet wird.</translation>
    </message>
</context>
<context>
    <name>EditorWindow</name>
    <message>
        <source>Cancel Changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Keep the changes made in this window?</source>
        <translation>Die Änderungen aus diesem Fenster behalten?</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
</context>
<context>
    <name>FiguresPanel</name>
    <message>
        <source>An estimate. The exact figure follows.</source>
        <translation>Eine Schätzung. Der exakte Wert folgt.</translation>
    </message>
    <message>
        <source>The change is from before the last edit, drag or run.</source>
        <translation>Die Änderung bezieht sich auf den Stand vor dem letzten Bearbeiten, Ziehen oder Lauf.</translation>
    </message>
    <message>
        <source>More figures</source>
        <translation>Weitere Kennzahlen</translation>
    </message>
    <message>
        <source>%L1 warnings are listed under Problems.</source>
        <translation>Warnungen unter „Probleme“: %L1.</translation>
    </message>
    <message>
        <source>Draw a region on the map to begin.</source>
        <translation>Zeichnen Sie zunächst eine Fläche in die Karte.</translation>
    </message>
    <message>
        <source>Press Optimize, or place turbines by hand.</source>
        <translation>Klicken Sie auf „Optimieren“ oder setzen Sie WEA von Hand.</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>Turbines: %L1, within all limits</source>
        <translation>%L1 WEA, alle Vorgaben eingehalten</translation>
    </message>
    <message>
        <source>Limits broken: %L1</source>
        <translation>Verletzte Vorgaben: %L1</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>A number is needed here.</source>
        <translation>Hier ist eine Zahl nötig.</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Map of the import</source>
        <translation>Karte des Imports</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Datei wird gelesen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Nothing had to be assumed.</source>
        <translation>Es waren keine Annahmen nötig.</translation>
    </message>
    <message>
        <source>Assumed, and noted in the project:</source>
        <translation>Angenommen und im Projekt vermerkt:</translation>
    </message>
    <message>
        <source>Tick at least one layer.</source>
        <translation>Wählen Sie mindestens einen Layer.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>First rows of the file</source>
        <translation>Erste Zeilen der Datei</translation>
    </message>
    <message>
        <source>Import %1 (%2 more to come)</source>
        <translation>%1 importieren (noch %2 weitere)</translation>
    </message>
    <message>
        <source>Let the running search or study end first, or stop it.</source>
        <translation>Warten Sie erst das Ende der laufenden Suche oder Studie ab, oder stoppen Sie sie.</translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation>%1 neu laden</translation>
    </message>
    <message>
        <source>The import removed: %1</source>
        <translation>Der Import hat entfernt: %1</translation>
    </message>
    <message>
        <source>Cancel All</source>
        <translation>Alle abbrechen</translation>
    </message>
    <message>
        <source>What the import does</source>
        <translation>Was der Import bewirkt</translation>
    </message>
    <message>
        <source>How to import</source>
        <translation>Art des Imports</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Entfernt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Nothing changes. The project has all this already.</source>
        <translation>Nichts ändert sich. Das Projekt enthält all das bereits.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Check first</source>
        <translation>Zuerst prüfen</translation>
    </message>
    <message>
        <source>Kept</source>
        <comment>by an import</comment>
        <translation>Beibehalten</translation>
    </message>
</context>
<context>
    <name>ImportForm</name>
    <message>
        <source>Purpose</source>
        <translation>Zweck</translation>
    </message>
    <message>
        <source>Import as</source>
        <translation>Importieren als</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>aus der Datei</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Height of the data</source>
        <translation>Höhe der Daten</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektoren</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>How many sectors a time series is binned into.</source>
        <translation>In wie viele Sektoren eine Zeitreihe eingeteilt wird.</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>Rotor diameter</source>
        <translation>Rotordurchmesser</translation>
    </message>
    <message>
        <source>Air density</source>
        <translation>Luftdichte</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>The table nearest in density</source>
        <translation>Tabelle mit der nächstliegenden Dichte</translation>
    </message>
    <message>
        <source>Curve table</source>
        <translation>Kennlinientabelle</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Tabellenblatt</translation>
    </message>
    <message>
        <source>Layers and features</source>
        <translation>Layer und Objekte</translation>
    </message>
    <message>
        <source>Only where</source>
        <translation>Nur mit</translation>
    </message>
    <message>
        <source>FIELD=VALUE</source>
        <translation>FELD=WERT</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>The file states no coordinate system.</source>
        <translation>Die Datei nennt kein Koordinatensystem.</translation>
    </message>
    <message>
        <source>The file states %1.</source>
        <translation>Die Datei nennt %1.</translation>
    </message>
    <message>
        <source>That is wrong</source>
        <translation>Das ist falsch</translation>
    </message>
    <message>
        <source>System of the file</source>
        <translation>System der Datei</translation>
    </message>
    <message>
        <source>such as EPSG:25832</source>
        <translation>z. B. EPSG:25832</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Unit: %1</source>
        <translation>Einheit: %1</translation>
    </message>
    <message>
        <source>Areas: %L1</source>
        <translation>Flächen: %L1</translation>
    </message>
    <message>
        <source>Lines: %L1</source>
        <translation>Linien: %L1</translation>
    </message>
    <message>
        <source>Points: %L1</source>
        <translation>Punkte: %L1</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1 (gefunden)</translation>
    </message>
    <message>
        <source>For the type</source>
        <translation>Für den Typ</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Attribute</translation>
    </message>
    <message>
        <source>Raster</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Values grow</source>
        <translation>Werte wachsen</translation>
    </message>
    <message>
        <source>Upward, as heights</source>
        <translation>Nach oben, wie Höhen</translation>
    </message>
    <message>
        <source>Downward, as depths</source>
        <translation>Nach unten, wie Tiefen</translation>
    </message>
    <message>
        <source>Unit of the values</source>
        <translation>Einheit der Werte</translation>
    </message>
    <message>
        <source>No-data value</source>
        <translation>Wert für fehlende Daten</translation>
    </message>
    <message>
        <source>A value that stands for missing data, besides the one that the file declares.</source>
        <translation>Ein Wert, der für fehlende Daten steht, neben dem in der Datei angegebenen.</translation>
    </message>
    <message>
        <source>Swap north and south</source>
        <translation>Nord und Süd tauschen</translation>
    </message>
    <message>
        <source>For a raster that shows upside down under the site.</source>
        <translation>Für ein Raster, das unter dem Standort auf dem Kopf steht.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>Of several heights, the nearest to this one is read.</source>
        <translation>Von mehreren Höhen wird die gelesen, die dieser am nächsten liegt.</translation>
    </message>
    <message>
        <source>Roughness length</source>
        <translation>Rauigkeitslänge</translation>
    </message>
    <message>
        <source>Of the ground around the site: 0 for water, 0.03 m for open farmland, 0.1 m with hedges, 0.4 m or more for villages and forest.</source>
        <translation>Des Geländes um den Standort: 0 für Wasser, 0,03 m für offenes Ackerland, 0,1 m mit Hecken, 0,4 m oder mehr für Dörfer und Wald.</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>Unit of the drawing</source>
        <translation>Einheit der Zeichnung</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Setback</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Turbines keep this far from all of the layer&apos;s features. You can change it later.</source>
        <translation>Diesen Abstand halten WEA zu allen Objekten der Ebene. Er lässt sich später ändern.</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>wie bisher</translation>
    </message>
    <message>
        <source>Measured in</source>
        <translation>Gemessen in</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Metern</translation>
    </message>
    <message>
        <source>Tip heights</source>
        <translation>Gesamthöhen</translation>
    </message>
    <message>
        <source>Rotor diameters</source>
        <translation>Rotordurchmessern</translation>
    </message>
</context>
<context>
    <name>LayerModel</name>
    <message>
        <source>Without a name</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Locked: nothing in it can be moved. Click to unlock.</source>
        <translation>Gesperrt: Nichts darin lässt sich verschieben. Ein Klick entsperrt.</translation>
    </message>
    <message>
        <source>Not locked. Click to lock.</source>
        <translation>Nicht gesperrt. Ein Klick sperrt.</translation>
    </message>
</context>
<context>
    <name>LayerTree</name>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Change Color</source>
        <translation>Farbe ändern</translation>
    </message>
    <message>
        <source>Show Layer</source>
        <translation>Ebene einblenden</translation>
    </message>
    <message>
        <source>Hide Layer</source>
        <translation>Ebene ausblenden</translation>
    </message>
    <message>
        <source>Zoom To</source>
        <translation>Darauf zoomen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Select Its Features</source>
        <translation>Ihre Objekte auswählen</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Choose a Basemap…</source>
        <translation>Grundkarte wählen…</translation>
    </message>
    <message>
        <source>Color…</source>
        <translation>Farbe…</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Reload From…</source>
        <translation>Neu laden aus…</translation>
    </message>
    <message>
        <source>Move to Layer</source>
        <translation>In Ebene verschieben</translation>
    </message>
    <message>
        <source>New Layer</source>
        <translation>Neue Ebene</translation>
    </message>
</context>
<context>
    <name>LayoutsPanel</name>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Limits
broken</source>
        <translation>Verletzte
Vorgaben</translation>
    </message>
    <message>
        <source>Present layout</source>
        <translation>Aktuelles Layout</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Saved layouts</source>
        <translation>Gespeicherte Layouts</translation>
    </message>
    <message>
        <source>Save the present layout to come back to it, or to compare.</source>
        <translation>Speichern Sie das aktuelle Layout, um darauf zurückzukommen oder es zu vergleichen.</translation>
    </message>
    <message>
        <source>Save layout</source>
        <translation>Layout speichern</translation>
    </message>
    <message>
        <source>Layout %1</source>
        <translation>Layout %1</translation>
    </message>
    <message>
        <source>Save present</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Compare all…</source>
        <translation>Vergleichen…</translation>
    </message>
    <message>
        <source>Each saved layout needs a name of its own.</source>
        <translation>Jedes gespeicherte Layout braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>Overwrite saved layout</source>
        <translation>Gespeichertes Layout ersetzen</translation>
    </message>
    <message>
        <source>Selected layout</source>
        <translation>Ausgewähltes Layout</translation>
    </message>
    <message>
        <source>Layout name</source>
        <translation>Layoutname</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Show as a ghost on the map</source>
        <translation>In der Karte blass einblenden</translation>
    </message>
    <message>
        <source>Saved and present layout compared</source>
        <translation>Gespeichertes und aktuelles Layout im Vergleich</translation>
    </message>
    <message>
        <source>The change is from this layout to the present one. Both are scored with the site, wind and costs as they are now.</source>
        <translation>Die Änderung gilt von diesem Layout zum aktuellen. Beide sind mit dem jetzigen Stand von Standort, Wind und Kosten bewertet.</translation>
    </message>
    <message>
        <source>Limits that this one breaks: %L1.</source>
        <translation>Von diesem Layout verletzte Vorgaben: %L1.</translation>
    </message>
    <message>
        <source>Restore layout</source>
        <translation>Layout laden</translation>
    </message>
    <message>
        <source>Delete saved layout</source>
        <translation>Gespeichertes Layout löschen</translation>
    </message>
    <message>
        <source>Layouts Compared</source>
        <translation>Layouts im Vergleich</translation>
    </message>
    <message>
        <source>Layouts compared</source>
        <translation>Layouts im Vergleich</translation>
    </message>
    <message>
        <source>The layout that it replaced was not among the saved ones.</source>
        <translation>Das ersetzte Layout war nicht unter den gespeicherten.</translation>
    </message>
    <message>
        <source>The saved layouts cannot be scored. %1</source>
        <translation>Die gespeicherten Layouts lassen sich nicht bewerten. %1</translation>
    </message>
</context>
<context>
    <name>ModeChoice</name>
    <message>
        <source>Choosing the modes with the most energy…</source>
        <translation>Die Modi mit dem höchsten Ertrag werden gewählt…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Choose Modes</source>
        <translation>Modi wählen</translation>
    </message>
    <message>
        <source>The layout has changed meanwhile.</source>
        <translation>Das Layout hat sich inzwischen geändert.</translation>
    </message>
    <message>
        <source>No modes were chosen.</source>
        <translation>Es wurden keine Modi gewählt.</translation>
    </message>
</context>
<context>
    <name>ModeEditor</name>
    <message>
        <source>Tables of the mode</source>
        <translation>Tabellen des Modus</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Schall</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>There is no sound data yet.</source>
        <translation>Es gibt noch keine Schalldaten.</translation>
    </message>
    <message>
        <source>Edit modes</source>
        <translation>Modi bearbeiten</translation>
    </message>
    <message>
        <source>Modes of %1</source>
        <translation>Modi von %1</translation>
    </message>
    <message>
        <source>Mode %1</source>
        <translation>Modus %1</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Modi</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keiner</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Noise needs the maker&apos;s sound powers. Until you have them, typical ones for this rotor can stand in, marked as generated.</source>
        <translation>Für den Schall braucht es die Schallleistungspegel des Herstellers. Bis dahin können typische Werte für diesen Rotor einspringen; sie werden als erzeugt gekennzeichnet.</translation>
    </message>
    <message>
        <source>Generate typical modes</source>
        <translation>Typische Modi erzeugen</translation>
    </message>
    <message>
        <source>Mode name</source>
        <translation>Name des Modus</translation>
    </message>
    <message>
        <source>Power held to</source>
        <translation>Leistung begrenzt auf</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>the type&apos;s</source>
        <translation>wie der Typ</translation>
    </message>
    <message>
        <source>Replaces the mode&apos;s power curve by the type&apos;s, cut off there.</source>
        <translation>Ersetzt die Leistungskurve des Modus durch die des Typs, dort abgeschnitten.</translation>
    </message>
    <message>
        <source>Added for uncertainty</source>
        <translation>Unsicherheitszuschlag</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>the method&apos;s</source>
        <translation>laut Verfahren</translation>
    </message>
    <message>
        <source>Generated, not measured</source>
        <translation>Erzeugt, nicht gemessen</translation>
    </message>
    <message>
        <source>A turbine runs in the first mode unless it is given another.</source>
        <translation>Eine WEA läuft im ersten Modus, sofern ihr kein anderer zugewiesen ist.</translation>
    </message>
    <message>
        <source>All modes</source>
        <translation>Alle Modi</translation>
    </message>
    <message>
        <source>Blade width</source>
        <translation>Blatttiefe</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>The mean of the greatest chord and the chord at 90% radius. It bounds how far shadows reach.</source>
        <translation>Das Mittel aus der größten Blatttiefe und der bei 90 % des Radius. Es begrenzt die Reichweite der Schatten.</translation>
    </message>
    <message>
        <source>In octaves</source>
        <translation>In Oktaven</translation>
    </message>
    <message>
        <source>A-weighted sound powers by the wind at the hub. A total takes a reference spectrum.</source>
        <translation>A-bewertete Schallleistungspegel nach dem Wind in Nabenhöhe. Ein Summenpegel erhält ein Referenzspektrum.</translation>
    </message>
    <message>
        <source>Sound powers</source>
        <translation>Schallleistungspegel</translation>
    </message>
    <message>
        <source>Power (kW)</source>
        <translation>Leistung (kW)</translation>
    </message>
    <message>
        <source>Ct</source>
        <translation>Ct</translation>
    </message>
    <message>
        <source>The turbines that ran in “%1” now run in the first mode.</source>
        <translation>Die WEA, die in „%1“ liefen, laufen jetzt im ersten Modus.</translation>
    </message>
</context>
<context>
    <name>NoiseStudyPanel</name>
    <message>
        <source>Run Noise Study…</source>
        <translation>Schallstudie starten…</translation>
    </message>
    <message>
        <source>Limits shifted by %1 dB · %2
Click the point to adopt this layout. The project keeps its own limits.</source>
        <translation>Grenzwerte um %1 dB verschoben · %2
Ein Klick auf den Punkt übernimmt dieses Layout. Das Projekt behält seine Grenzwerte.</translation>
    </message>
    <message>
        <source>Waiting for the first layout…</source>
        <translation>Warten auf das erste Layout…</translation>
    </message>
    <message>
        <source>Run the study to see what one decibel costs.</source>
        <translation>Starten Sie die Studie, um zu sehen, was ein Dezibel kostet.</translation>
    </message>
    <message>
        <source>Results of the noise study</source>
        <translation>Ergebnisse der Schallstudie</translation>
    </message>
</context>
<context>
    <name>OptimizePanel</name>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Turbine count</source>
        <translation>WEA-Anzahl</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Exactly</source>
        <translation>Genau</translation>
    </message>
    <message>
        <source>Best in a range</source>
        <translation>Beste im Bereich</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Auswertungen</translation>
    </message>
    <message>
        <source>Repeating a run</source>
        <translation>Lauf wiederholen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Count evaluations, not time</source>
        <translation>Auswertungen statt Zeit zählen</translation>
    </message>
    <message>
        <source>The same seed and number of evaluations give the same layout on one machine.</source>
        <translation>Mit demselben Seed und derselben Zahl von Auswertungen ergibt sich auf einem Rechner dasselbe Layout.</translation>
    </message>
    <message>
        <source>Progress of the run</source>
        <translation>Fortschritt des Laufs</translation>
    </message>
    <message>
        <source>Improves the present layout by small moves.</source>
        <translation>Verbessert das aktuelle Layout durch kleine Verschiebungen.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop optimizing</source>
        <translation>Optimierung stoppen</translation>
    </message>
    <message>
        <source>Start optimizing</source>
        <translation>Optimierung starten</translation>
    </message>
    <message>
        <source>%1 M</source>
        <translation>%1 Mio.</translation>
    </message>
    <message>
        <source>Looking for a feasible layout…</source>
        <translation>Zulässiges Layout wird gesucht…</translation>
    </message>
    <message>
        <source>%1 s, %2 evaluations</source>
        <translation>%1 s, %2 Auswertungen</translation>
    </message>
    <message>
        <source>Last run: %1 s, %2 evaluations</source>
        <translation>Zuletzt: %1 s, %2 Auswertungen</translation>
    </message>
    <message>
        <source>Stop keeps the best layout so far.</source>
        <translation>„Stopp“ behält das bisher beste Layout.</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>Verfeinern</translation>
    </message>
    <message>
        <source>Last run: %1</source>
        <translation>Letzter Lauf: %1</translation>
    </message>
    <message>
        <source>The last run kept its start.</source>
        <translation>Der letzte Lauf behielt sein Startlayout.</translation>
    </message>
</context>
<context>
    <name>PlaceDialog</name>
    <message>
        <source>Place on Earth</source>
        <translation>Ort auf der Erde</translation>
    </message>
    <message>
        <source>Shadow flicker follows the sun, and this project has no coordinate system to say where the site lies.</source>
        <translation>Der Schattenwurf folgt der Sonne, und dieses Projekt hat kein Koordinatensystem, das sagt, wo der Standort liegt.</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>negative in the south</source>
        <translation>im Süden negativ</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>negative in the west</source>
        <translation>im Westen negativ</translation>
    </message>
    <message>
        <source>Grid north</source>
        <translation>Gitternord</translation>
    </message>
    <message>
        <source>The true bearing of the y axis, clockwise.</source>
        <translation>Die Richtung der y-Achse gegen geografisch Nord, im Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Add Flicker</source>
        <translation>Schattenwurf hinzufügen</translation>
    </message>
    <message>
        <source>Leave Flicker Out</source>
        <translation>Ohne Schattenwurf</translation>
    </message>
    <message>
        <source>Give the latitude and the longitude.</source>
        <translation>Geben Sie den Breiten- und den Längengrad an.</translation>
    </message>
</context>
<context>
    <name>PricePanel</name>
    <message>
        <source>Run Count Study…</source>
        <translation>Anzahlstudie starten…</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Preis von</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Preis bis</translation>
    </message>
    <message>
        <source>Least AEP</source>
        <translation>Mindest-AEP</translation>
    </message>
    <message>
        <source>GWh</source>
        <translation>GWh</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>The most profit is sought among the layouts with at least this much net energy.</source>
        <translation>Der höchste Gewinn wird unter den Layouts gesucht, die mindestens diesen Nettoertrag liefern.</translation>
    </message>
    <message>
        <source>Run a count study first. Its layouts are then ranked for any price at once.</source>
        <translation>Führen Sie zuerst eine Anzahlstudie durch. Ihre Layouts werden dann für jeden Preis sofort bewertet.</translation>
    </message>
    <message>
        <source>No layout has that much energy.</source>
        <translation>Kein Layout liefert so viel Ertrag.</translation>
    </message>
    <message>
        <source>Best count at this price: %1, for a profit of %2</source>
        <translation>Beste Anzahl bei diesem Preis: %1, mit einem Gewinn von %2</translation>
    </message>
</context>
<context>
    <name>ProblemsPanel</name>
    <message>
        <source>There are no problems.</source>
        <translation>Es gibt keine Probleme.</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>The Site panel can repair it.</source>
        <translation>Er lässt sich im Bereich „Standort“ reparieren.</translation>
    </message>
    <message>
        <source>%L1 more limits are broken.</source>
        <translation>Weitere verletzte Vorgaben: %L1.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Series</source>
        <translation>Datenreihe</translation>
    </message>
    <message>
        <source>Wind from (°)</source>
        <translation>Windrichtung (°)</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>All that Leeward reads</source>
        <translation>Alle von Leeward lesbaren Dateien</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells in a spreadsheet first.</source>
        <translation>Die Zwischenablage enthält keine Tabelle. Kopieren Sie zuerst die Zellen in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>%1 is not in meters. Files in that system can be imported, and are then converted.</source>
        <translation>%1 ist kein System in Metern. Dateien in diesem System lassen sich importieren und werden dabei umgerechnet.</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Wind (m/s)</translation>
    </message>
    <message>
        <source>Wind farm</source>
        <translation>Windpark</translation>
    </message>
    <message>
        <source>Layout report · %1 · Leeward %2</source>
        <translation>Layoutbericht · %1 · Leeward %2</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The code of the language that the report is written in.</extracomment>
        <translatorcomment>This whole translation is model-made. No person has reviewed it.</translatorcomment>
        <translation>de</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 ist bereits vorhanden. Ersetzen?</translation>
    </message>
    <message>
        <source>Report as PDF</source>
        <translation>Bericht als PDF</translation>
    </message>
    <message>
        <source>Report as HTML</source>
        <translation>Bericht als HTML</translation>
    </message>
    <message>
        <source>Map as PNG</source>
        <translation>Karte als PNG</translation>
    </message>
    <message>
        <source>Map as SVG</source>
        <translation>Karte als SVG</translation>
    </message>
    <message>
        <source>Reload %1 From</source>
        <translation>%1 neu laden aus</translation>
    </message>
</context>
<context>
    <name>RacePanel</name>
    <message>
        <source>Run Race…</source>
        <translation>Vergleich starten…</translation>
    </message>
    <message>
        <source>View of the race</source>
        <translation>Ansicht des Vergleichs</translation>
    </message>
    <message>
        <source>Curves and spread</source>
        <translation>Verlauf und Streuung</translation>
    </message>
    <message>
        <source>Results and evaluations</source>
        <translation>Ergebnisse und Auswertungen</translation>
    </message>
    <message>
        <source>Waiting for the first run to end…</source>
        <translation>Warten auf das Ende des ersten Laufs…</translation>
    </message>
    <message>
        <source>Race the optimization methods against each other on this site.</source>
        <translation>Lassen Sie die Optimierungsverfahren an diesem Standort gegeneinander antreten.</translation>
    </message>
    <message>
        <source>Results of the race</source>
        <translation>Ergebnisse des Vergleichs</translation>
    </message>
</context>
<context>
    <name>ReprojectDialog</name>
    <message>
        <source>Change the Coordinate System</source>
        <translation>Koordinatensystem ändern</translation>
    </message>
    <message>
        <source>Reproject</source>
        <translation>Umprojizieren</translation>
    </message>
    <message>
        <source>Only Relabel</source>
        <translation>Nur zuweisen</translation>
    </message>
    <message>
        <source>Relabel the coordinate system</source>
        <translation>Koordinatensystem zuweisen</translation>
    </message>
    <message>
        <source>The new system is %1.</source>
        <translation>Das neue System ist %1.</translation>
    </message>
    <message>
        <source>Reproject converts all coordinates, so that everything keeps its place on Earth.</source>
        <translation>„Umprojizieren“ rechnet alle Koordinaten um, sodass alles seinen Ort auf der Erde behält.</translation>
    </message>
    <message>
        <source>Only Relabel keeps the numbers, and is for a project whose old code was wrong.</source>
        <translation>„Nur zuweisen“ behält die Zahlen und ist für ein Projekt gedacht, dessen alter Code falsch war.</translation>
    </message>
    <message>
        <source>It moves the site on Earth by about %1 km.</source>
        <translation>Der Standort verschiebt sich dabei auf der Erde um etwa %1 km.</translation>
    </message>
    <message>
        <source>Let the running search or study end first, or stop it.</source>
        <translation>Warten Sie erst das Ende der laufenden Suche oder Studie ab, oder stoppen Sie sie.</translation>
    </message>
    <message>
        <source>Finding out what changes…</source>
        <translation>Die Änderungen werden ermittelt…</translation>
    </message>
</context>
<context>
    <name>SitePanel</name>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Area of regions</source>
        <translation>Gesamtfläche</translation>
    </message>
    <message>
        <source>Buildable area</source>
        <translation>Bebaubare Fläche</translation>
    </message>
    <message>
        <source>Repair outline</source>
        <translation>Umriss reparieren</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>WEA-Abstand</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>D is the rotor diameter, which makes this %1 between hubs.</source>
        <translation>D ist der Rotordurchmesser; das ergibt %1 zwischen den Naben.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 mal %2</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Project name</source>
        <translation>Projektname</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>What an import has to assume is noted here, and goes into the report.</source>
        <translation>Was ein Import annehmen muss, wird hier vermerkt und in den Bericht übernommen.</translation>
    </message>
    <message>
        <source>Edit assumptions</source>
        <translation>Annahmen bearbeiten</translation>
    </message>
    <message>
        <source>New assumption</source>
        <translation>Neue Annahme</translation>
    </message>
    <message>
        <source>Edit the assumptions</source>
        <translation>Annahmen bearbeiten</translation>
    </message>
    <message>
        <source>Assumption</source>
        <translation>Annahme</translation>
    </message>
    <message>
        <source>The regions, less the exclusions, the setbacks and the ground that other limits close.</source>
        <translation>Die Flächen ohne Ausschlussflächen, Abstände und den Grund, den andere Grenzen sperren.</translation>
    </message>
</context>
<context>
    <name>StagesPanel</name>
    <message>
        <source>Run Stage Study…</source>
        <translation>Ausbaustudie starten…</translation>
    </message>
    <message>
        <source>Stage shown</source>
        <translation>Angezeigter Abschnitt</translation>
    </message>
    <message>
        <source>The farm is built in one stage. Run a stage study, or assign turbines to stages by hand.</source>
        <translation>Der Park wird in einem Abschnitt gebaut. Starten Sie eine Ausbaustudie oder weisen Sie den WEA von Hand Bauabschnitte zu.</translation>
    </message>
    <message>
        <source>The finished farm</source>
        <translation>Der fertige Park</translation>
    </message>
    <message>
        <source>The farm after stage %L1</source>
        <translation>Der Park nach Abschnitt %L1</translation>
    </message>
    <message>
        <source>The farm after each stage</source>
        <translation>Der Park nach jedem Bauabschnitt</translation>
    </message>
</context>
<context>
    <name>StudyDialog</name>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Count Study</source>
        <translation>Anzahlstudie</translation>
    </message>
    <message>
        <source>Looks for the best layout for each number of turbines, so that you can weigh energy, cost and profit. Pinned turbines stay; the others are of the project&apos;s first type.</source>
        <translation>Sucht für jede WEA-Anzahl das beste Layout, damit Sie Ertrag, Kosten und Gewinn abwägen können. Fixierte WEA bleiben stehen; die übrigen erhalten den ersten Typ des Projekts.</translation>
    </message>
    <message>
        <source>Fewest turbines</source>
        <translation>Kleinste Anzahl</translation>
    </message>
    <message>
        <source>Most turbines</source>
        <translation>Größte Anzahl</translation>
    </message>
    <message>
        <source>Time in all</source>
        <translation>Gesamtzeit</translation>
    </message>
    <message>
        <source>Method Race</source>
        <translation>Verfahrensvergleich</translation>
    </message>
    <message>
        <source>Runs each method from the same random layouts, on one core and for the same time.</source>
        <translation>Startet jedes Verfahren von denselben zufälligen Layouts, auf einem Kern und für dieselbe Zeit.</translation>
    </message>
    <message>
        <source>Runs of each method</source>
        <translation>Läufe je Verfahren</translation>
    </message>
    <message>
        <source>Time for each run</source>
        <translation>Zeit je Lauf</translation>
    </message>
    <message>
        <source>about %1 s</source>
        <translation>etwa %1 s</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Sizes of the stages</source>
        <translation>Größe der Bauabschnitte</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Turbines</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Budget (%1)</source>
        <translation>Budget (%1)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Stage Study</source>
        <translation>Ausbaustudie</translation>
    </message>
    <message>
        <source>Lays out a farm that is built in stages, and replaces the present layout with it. Pinned turbines keep their places and stages.</source>
        <translation>Plant einen Park, der in Abschnitten gebaut wird, und ersetzt damit das aktuelle Layout. Fixierte WEA behalten Position und Bauabschnitt.</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Vorgehen</translation>
    </message>
    <message>
        <source>The finished farm is as good as it can be. Each stage is the best part of the next.</source>
        <translation>Der fertige Park wird so gut wie möglich. Jeder Abschnitt ist der beste Teil des nächsten.</translation>
    </message>
    <message>
        <source>To give a stage its plot, right-click a region on the map and choose Assign to Stage. A weight counts the farm as it stands after that stage.</source>
        <translation>Um einem Abschnitt sein Baufeld zu geben, klicken Sie in der Karte mit der rechten Maustaste auf eine Fläche und wählen Sie „Bauabschnitt zuweisen“. Ein Gewicht gilt für den Park, wie er nach diesem Abschnitt dasteht.</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Bauabschnitte</translation>
    </message>
    <message>
        <source>Sizes in</source>
        <translation>Größe als</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Investition</translation>
    </message>
    <message>
        <source>Subsets: the full farm first</source>
        <translation>Teilmengen: zuerst der ganze Park</translation>
    </message>
    <message>
        <source>Plots: each stage on its own land</source>
        <translation>Baufelder: jeder Abschnitt auf eigenem Land</translation>
    </message>
    <message>
        <source>Turbine types</source>
        <translation>WEA-Typen</translation>
    </message>
    <message>
        <source>%1, %2 m rotor (approximate)</source>
        <translation>%1, Rotor %2 m (genähert)</translation>
    </message>
    <message>
        <source>%1, %2 m rotor</source>
        <translation>%1, Rotor %2 m</translation>
    </message>
    <message>
        <source>Turbine Study</source>
        <translation>Typenstudie</translation>
    </message>
    <message>
        <source>Looks for the best layout and count for each type at each hub height. Pinned turbines stay. To try a maker&apos;s type, first add it on the Turbines page.</source>
        <translation>Sucht für jeden Typ auf jeder Nabenhöhe das beste Layout und die beste Anzahl. Fixierte WEA bleiben. Einen Herstellertyp fügen Sie zuerst auf der Seite WEA hinzu.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Lowest hub</source>
        <translation>Niedrigste Nabe</translation>
    </message>
    <message>
        <source>each type&apos;s own</source>
        <translation>die des Typs</translation>
    </message>
    <message>
        <source>Highest hub</source>
        <translation>Höchste Nabe</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>In Schritten von</translation>
    </message>
    <message>
        <source>Suit the range of counts to each rotor</source>
        <translation>Bereich der Anzahl an jeden Rotor anpassen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
</context>
<context>
    <name>StudyPanel</name>
    <message>
        <source>Progress of the study</source>
        <translation>Fortschritt der Studie</translation>
    </message>
    <message>
        <source>Stale: the layout or its inputs have changed since the study. The table is up to date.</source>
        <translation>Veraltet: Das Layout oder seine Eingaben wurden seit der Studie geändert. Die Tabelle ist aktuell.</translation>
    </message>
    <message>
        <source>Stale: the inputs have changed since this study. Run it again.</source>
        <translation>Veraltet: Die Eingaben wurden seit dieser Studie geändert. Starten Sie sie erneut.</translation>
    </message>
    <message>
        <source>Stop Study</source>
        <translation>Studie stoppen</translation>
    </message>
    <message>
        <source>Turbines: %1 · %2 · %3 · %4
Click the point to adopt this layout.</source>
        <translation>%1 WEA · %2 · %3 · %4
Klicken Sie auf den Punkt, um dieses Layout zu übernehmen.</translation>
    </message>
    <message>
        <source>Adopt Layout</source>
        <translation>Layout übernehmen</translation>
    </message>
    <message>
        <source>%L1 More…</source>
        <translation>%L1 weitere…</translation>
    </message>
    <message>
        <source>Before you rely on this study:</source>
        <translation>Bevor Sie sich auf diese Studie verlassen:</translation>
    </message>
</context>
<context>
    <name>SunshineEditor</name>
    <message>
        <source>Sunshine by month</source>
        <translation>Sonnenschein je Monat</translation>
    </message>
    <message>
        <source>The share of each month&apos;s daylight in which the sun shines. It gives the expected flicker, and what shutdowns cost. The first value that you type fills all months.</source>
        <translation>Der Anteil der Tageslichtstunden jedes Monats, in dem die Sonne scheint. Daraus folgen die erwartete Beschattung und die Kosten der Abschaltungen. Der erste eingegebene Wert füllt alle Monate.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Sunshine (%)</source>
        <translation>Sonnenschein (%)</translation>
    </message>
    <message>
        <source>Only the worst case</source>
        <translation>Nur der ungünstigste Fall</translation>
    </message>
    <message>
        <source>Edit sunshine</source>
        <translation>Sonnenschein bearbeiten</translation>
    </message>
</context>
<context>
    <name>TableEditor</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Add row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Adds a row after the selected one</source>
        <translation>Fügt nach der ausgewählten Zeile eine neue ein</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Removes the selected rows</source>
        <translation>Entfernt die ausgewählten Zeilen</translation>
    </message>
    <message>
        <source>Paste table</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Replaces all rows with those copied from a spreadsheet</source>
        <translation>Ersetzt alle Zeilen durch die aus einer Tabellenkalkulation kopierten</translation>
    </message>
    <message>
        <source>%1 rows were pasted, but only %2 fit from here on.</source>
        <translation>Eingefügt wurden %1 Zeilen, ab hier ist aber nur Platz für %2.</translation>
    </message>
    <message>
        <source>%1 columns were pasted, but only %2 fit from here on.</source>
        <translation>Eingefügt wurden %1 Spalten, ab hier ist aber nur Platz für %2.</translation>
    </message>
    <message>
        <source>The column “%1” cannot be changed here.</source>
        <translation>Die Spalte „%1“ lässt sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>Select the rows to remove first.</source>
        <translation>Wählen Sie zuerst die zu entfernenden Zeilen aus.</translation>
    </message>
    <message>
        <source>The clipboard holds no table. Copy the cells in a spreadsheet first.</source>
        <translation>Die Zwischenablage enthält keine Tabelle. Kopieren Sie zuerst die Zellen in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>The table needs %1 columns, but the row “%2” has %3.</source>
        <translation>Die Tabelle braucht %1 Spalten, die Zeile „%2“ hat aber %3.</translation>
    </message>
</context>
<context>
    <name>TermPanel</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Remove from the project</source>
        <translation>Aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Removing</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>Most energy</source>
        <translation>Max. Ertrag</translation>
    </message>
    <message>
        <source>Cheapest energy</source>
        <translation>Min. LCOE</translation>
    </message>
    <message>
        <source>Most profit</source>
        <translation>Max. Gewinn</translation>
    </message>
    <message>
        <source>Time</source>
        <comment>a share of the year</comment>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Ertrag</translation>
    </message>
    <message>
        <source>Wind speed distribution</source>
        <translation>Windgeschwindigkeitsverteilung</translation>
    </message>
    <message>
        <source>Wind speed at %1 m</source>
        <translation>Windgeschwindigkeit in %1 m</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>% per m/s</source>
        <translation>% je m/s</translation>
    </message>
    <message>
        <source>Wind speed at the hub</source>
        <translation>Wind in Nabenhöhe</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>MW</translation>
    </message>
    <message>
        <source>Thrust coefficient</source>
        <translation>Schubbeiwert</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>Wake loss</source>
        <translation>Nachlaufverlust</translation>
    </message>
    <message>
        <source>MWh</source>
        <translation>MWh</translation>
    </message>
    <message>
        <source>Best of each count</source>
        <translation>Bestes je Anzahl</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>In der Karte</translation>
    </message>
    <message>
        <source>Present layout</source>
        <translation>Aktuelles Layout</translation>
    </message>
    <message>
        <source>%1 by count</source>
        <translation>%1 nach Anzahl</translation>
    </message>
    <message>
        <source>Energy against cost</source>
        <translation>Ertrag und Kosten</translation>
    </message>
    <message>
        <source>Not beaten in both</source>
        <translation>Pareto-optimal</translation>
    </message>
    <message>
        <source>Price of energy</source>
        <translation>Strompreis</translation>
    </message>
    <message>
        <source>%1 and %2 by price</source>
        <translation>%1 und %2 nach Preis</translation>
    </message>
    <message>
        <source>Present price</source>
        <translation>Aktueller Preis</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Bisheriger Bestwert</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>Spread over the seeds</source>
        <translation>Streuung über die Seeds</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bester</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Schlechtester</translation>
    </message>
    <message>
        <source>Evaluations
per run</source>
        <translation>Auswertungen
je Lauf</translation>
    </message>
    <message>
        <source>Time per
run (s)</source>
        <translation>Zeit je
Lauf (s)</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Added
turbines</source>
        <translation>Neue
WEA</translation>
    </message>
    <message>
        <source>Added capital</source>
        <translation>Zusatzinvestition</translation>
    </message>
    <message>
        <source>Added AEP</source>
        <translation>Zusatz-AEP</translation>
    </message>
    <message>
        <source>Regions: %L1, covering %2</source>
        <translation>Flächen: %L1, zusammen %2</translation>
    </message>
    <message>
        <source>Exclusions: %L1</source>
        <translation>Ausschlussflächen: %L1</translation>
    </message>
    <message>
        <source>Turbines: %L1</source>
        <translation>WEA: %L1</translation>
    </message>
    <message>
        <source>Neighboring turbines: %L1</source>
        <translation>Nachbar-WEA: %L1</translation>
    </message>
    <message>
        <source>Pictures: %L1</source>
        <translation>Bilder: %L1</translation>
    </message>
    <message>
        <source>Mean wind %1 m/s at %2 m</source>
        <translation>Mittlerer Wind %1 m/s in %2 m</translation>
    </message>
    <message>
        <source>Rows used: %L1, dropped: %L2</source>
        <translation>Zeilen verwendet: %L1, verworfen: %L2</translation>
    </message>
    <message>
        <source>%1: %2 kW, rotor %3 m, hub %4 m</source>
        <translation>%1: %2 kW, Rotor %3 m, Nabe %4 m</translation>
    </message>
    <message>
        <source>Turbine types: %L1</source>
        <translation>WEA-Typen: %L1</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>These settings are no longer part of the project.</source>
        <translation>Diese Einstellungen gehören nicht mehr zum Projekt.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Each year costs a fixed charge on the capital, plus operation. The capital is the turbines and the balance of station, which gets cheaper with size.</source>
        <translation>Jedes Jahr kostet eine feste Annuität auf die Investition, zuzüglich Betrieb. Die Investition umfasst die WEA und die Nebenkosten (Balance of Station), die je kW mit der Parkgröße sinken.</translation>
    </message>
    <message>
        <source>The capital for N turbines of P megawatts is a + b P + c N + d P N. Each year costs a fixed charge on it.</source>
        <translation>Die Investition für N WEA mit je P Megawatt beträgt a + b P + c N + d P N. Jedes Jahr kostet eine feste Annuität darauf.</translation>
    </message>
    <message>
        <source>A turbine&apos;s capital is a quadratic in its rotor radius R and its hub height H, spread evenly over the lifetime.</source>
        <translation>Die Investition je WEA ist eine quadratische Funktion von Rotorradius R und Nabenhöhe H und wird gleichmäßig auf die Laufzeit verteilt.</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Verfahren wählen</translation>
    </message>
    <message>
        <source>There is no method “%1”.</source>
        <translation>Es gibt kein Verfahren „%1“.</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Optionen des Verfahrens</translation>
    </message>
    <message>
        <source>Back to the defaults</source>
        <translation>Auf Standard zurücksetzen</translation>
    </message>
    <message>
        <source>Reset method options</source>
        <translation>Verfahrensoptionen zurücksetzen</translation>
    </message>
    <message>
        <source>%L1 directions by %L2 speeds are too many for a table. Convert to Weibull sectors instead.</source>
        <translation>%L1 Richtungen mal %L2 Geschwindigkeiten sind zu viel für eine Tabelle. Wandeln Sie stattdessen in Weibull-Sektoren um.</translation>
    </message>
    <message>
        <source>The rose has no wind to scale. Give a sector some, or start from a preset.</source>
        <translation>Die Windrose enthält keinen Wind, der sich skalieren ließe. Geben Sie einem Sektor Wind oder beginnen Sie mit einer Vorlage.</translation>
    </message>
    <message>
        <source>Offshore westerlies, 9.8 m/s</source>
        <translation>Westwind auf See, 9,8 m/s</translation>
    </message>
    <message>
        <source>Inland westerlies, 7 m/s</source>
        <translation>Westwind im Binnenland, 7 m/s</translation>
    </message>
    <message>
        <source>Trade wind from the northeast, 8.5 m/s</source>
        <translation>Nordostpassat, 8,5 m/s</translation>
    </message>
    <message>
        <source>Valley wind, north and south, 7.5 m/s</source>
        <translation>Talwind aus Nord und Süd, 7,5 m/s</translation>
    </message>
    <message>
        <source>Even from all sides, 8 m/s</source>
        <translation>Gleichmäßig von allen Seiten, 8 m/s</translation>
    </message>
    <message>
        <source>One wind: west at 10 m/s</source>
        <translation>Nur ein Wind: West mit 10 m/s</translation>
    </message>
    <message>
        <source>Edit wind rose</source>
        <translation>Windrose bearbeiten</translation>
    </message>
    <message>
        <source>From
(°)</source>
        <translation>Aus
(°)</translation>
    </message>
    <message>
        <source>Time
(%)</source>
        <translation>Anteil
(%)</translation>
    </message>
    <message>
        <source>A
(m/s)</source>
        <translation>A
(m/s)</translation>
    </message>
    <message>
        <source>k</source>
        <translation>k</translation>
    </message>
    <message>
        <source>Mean
(m/s)</source>
        <translation>Mittel
(m/s)</translation>
    </message>
    <message>
        <source>%1 m/s
(%)</source>
        <translation>%1 m/s
(%)</translation>
    </message>
    <message>
        <source>The table would have two rows for %1°.</source>
        <translation>Die Tabelle hätte zwei Zeilen für %1°.</translation>
    </message>
    <message>
        <source>Centers of the speed bins (m/s)</source>
        <translation>Klassenmitten (m/s)</translation>
    </message>
    <message>
        <source>From (°)</source>
        <translation>Aus (°)</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Wind (m/s)</translation>
    </message>
    <message>
        <source>Time (%)</source>
        <comment>short, for a column</comment>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Weibull sectors</source>
        <translation>Weibull-Sektoren</translation>
    </message>
    <message>
        <source>Time by direction and speed</source>
        <translation>Häufigkeit nach Richtung und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Speed bins</source>
        <translation>Windklassen</translation>
    </message>
    <message>
        <source>Wind states</source>
        <translation>Windzustände</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Ausschluss</translation>
    </message>
    <message>
        <source>Add area</source>
        <translation>Fläche hinzufügen</translation>
    </message>
    <message>
        <source>Draw a Region</source>
        <translation>Fläche zeichnen</translation>
    </message>
    <message>
        <source>Draw an Exclusion</source>
        <translation>Ausschlussfläche zeichnen</translation>
    </message>
    <message>
        <source>Cut a Hole</source>
        <translation>Aussparung schneiden</translation>
    </message>
    <message>
        <source>Region by Coordinates</source>
        <translation>Fläche aus Koordinaten</translation>
    </message>
    <message>
        <source>Circular Region</source>
        <translation>Kreisförmige Fläche</translation>
    </message>
    <message>
        <source>Exclusion by Coordinates</source>
        <translation>Ausschlussfläche aus Koordinaten</translation>
    </message>
    <message>
        <source>Circular Exclusion</source>
        <translation>Kreisförmige Ausschlussfläche</translation>
    </message>
    <message>
        <source>Buffered Line</source>
        <translation>Linie mit Puffer</translation>
    </message>
    <message>
        <source>Regions from a File…</source>
        <translation>Flächen aus Datei…</translation>
    </message>
    <message>
        <source>Exclusions from a File…</source>
        <translation>Ausschlussflächen aus Datei…</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>Aussparung %1</translation>
    </message>
    <message>
        <source>Vertices of</source>
        <translation>Eckpunkte von</translation>
    </message>
    <message>
        <source>Edit vertices</source>
        <translation>Eckpunkte bearbeiten</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Eckpunkte</translation>
    </message>
    <message>
        <source>x, east (m)</source>
        <translation>x, Ost (m)</translation>
    </message>
    <message>
        <source>y, north (m)</source>
        <translation>y, Nord (m)</translation>
    </message>
    <message>
        <source>Fill this hole</source>
        <translation>Diese Aussparung füllen</translation>
    </message>
    <message>
        <source>Fill hole</source>
        <translation>Aussparung füllen</translation>
    </message>
    <message>
        <source>The outline of “%1” crosses itself near x = %2, y = %3.</source>
        <translation>Der Umriss von „%1“ schneidet sich selbst bei x = %2, y = %3.</translation>
    </message>
    <message>
        <source>Draw a region on the map, or drop a GIS file on the window.</source>
        <translation>Zeichnen Sie eine Fläche in die Karte oder ziehen Sie eine GIS-Datei auf das Fenster.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Area name</source>
        <translation>Flächenname</translation>
    </message>
    <message>
        <source>Serves as</source>
        <translation>Dient als</translation>
    </message>
    <message>
        <source>Center x</source>
        <translation>Mittelpunkt x</translation>
    </message>
    <message>
        <source>Center y</source>
        <translation>Mittelpunkt y</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Plot of stage</source>
        <translation>Für Bauabschnitt</translation>
    </message>
    <message>
        <source>The build stage that this region is kept for, or 0 for any.</source>
        <translation>Der Bauabschnitt, dem diese Fläche vorbehalten ist, oder 0 für alle.</translation>
    </message>
    <message>
        <source>“%1” is still the type of %2 turbines, counting those of neighbors and saved layouts.</source>
        <translation>„%1“ ist noch der Typ von %2 WEA, Nachbarparks und gespeicherte Layouts mitgezählt.</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>x, east</source>
        <translation>x, Ost</translation>
    </message>
    <message>
        <source>y, north</source>
        <translation>y, Nord</translation>
    </message>
    <message>
        <source>x (m)</source>
        <translation>x (m)</translation>
    </message>
    <message>
        <source>y (m)</source>
        <translation>y (m)</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Hub (m)</source>
        <translation>Nabe (m)</translation>
    </message>
    <message>
        <source>Rotor (m)</source>
        <translation>Rotor (m)</translation>
    </message>
    <message>
        <source>Make neighboring farm</source>
        <translation>In Nachbarpark umwandeln</translation>
    </message>
    <message>
        <source>Neighbor</source>
        <translation>Nachbarpark</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Select turbines on the map to type their coordinates, or to change their type.</source>
        <translation>Wählen Sie WEA in der Karte aus, um ihre Koordinaten einzugeben oder ihren Typ zu ändern.</translation>
    </message>
    <message>
        <source>%L1 turbines are selected.</source>
        <translation>%L1 WEA sind ausgewählt.</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>Empty the field to go back to the type&apos;s hub height.</source>
        <translation>Leeren Sie das Feld, um zur Nabenhöhe des Typs zurückzukehren.</translation>
    </message>
    <message>
        <source>Rotor scaled to</source>
        <translation>Rotor skaliert auf</translation>
    </message>
    <message>
        <source>The rating and the power curve follow the swept area. Empty the field to go back to the type&apos;s diameter.</source>
        <translation>Nennleistung und Leistungskurve folgen der Rotorfläche. Leeren Sie das Feld, um zum Durchmesser des Typs zurückzukehren.</translation>
    </message>
    <message>
        <source>Build stage</source>
        <translation>Bauabschnitt</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>The optimizer neither moves nor removes a pinned turbine.</source>
        <translation>Eine fixierte WEA wird vom Optimierer weder verschoben noch entfernt.</translation>
    </message>
    <message>
        <source>Neighboring farms</source>
        <translation>Nachbarparks</translation>
    </message>
    <message>
        <source>Neighbors cast wakes and need their spacing, but their energy is not ours. Import them, or place turbines and turn them into a farm here.</source>
        <translation>Nachbarparks erzeugen Nachläufe und verlangen Abstand, ihr Ertrag zählt aber nicht mit. Importieren Sie sie, oder setzen Sie WEA und machen Sie hier einen Park daraus.</translation>
    </message>
    <message>
        <source>Neighboring farm</source>
        <translation>Nachbarpark</translation>
    </message>
    <message>
        <source>Farm name</source>
        <translation>Parkname</translation>
    </message>
    <message>
        <source>Edit neighbors</source>
        <translation>Nachbarn bearbeiten</translation>
    </message>
    <message>
        <source>Neighboring turbines</source>
        <translation>Nachbar-WEA</translation>
    </message>
    <message>
        <source>Remove neighboring farm</source>
        <translation>Nachbarpark entfernen</translation>
    </message>
    <message>
        <source>From selection</source>
        <translation>Aus Auswahl</translation>
    </message>
    <message>
        <source>Remove farm</source>
        <translation>Park entfernen</translation>
    </message>
    <message>
        <source>Every model finds more energy than in “%1”: from %2% to %3%.</source>
        <translation>Jedes Modell ergibt mehr Ertrag als bei „%1“: von %2&#xa0;% bis %3&#xa0;%.</translation>
    </message>
    <message>
        <source>Every model finds less energy than in “%1”: from %2% to %3%.</source>
        <translation>Jedes Modell ergibt weniger Ertrag als bei „%1“: von %2&#xa0;% bis %3&#xa0;%.</translation>
    </message>
    <message>
        <source>The models disagree on whether the layout beats “%1”: from %2% to %3%.</source>
        <translation>Die Modelle sind uneins, ob das Layout besser ist als „%1“: von %2&#xa0;% bis %3&#xa0;%.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Wake model</source>
        <translation>Nachlaufmodell</translation>
    </message>
    <message>
        <source>AEP against
this report (%)</source>
        <translation>AEP gegenüber
diesem Bericht (%)</translation>
    </message>
    <message>
        <source>%1 (this report)</source>
        <translation>%1 (dieser Bericht)</translation>
    </message>
    <message>
        <source>The same layout under each wake model</source>
        <translation>Dasselbe Layout mit jedem Nachlaufmodell</translation>
    </message>
    <message>
        <source>The models&apos; answers span %1% of the net energy. Treat a smaller gain with caution, unless all models agree on it. The others use their usual constants, and none was calibrated for this site. They sample the rotor differently, so their gross energy can differ too.</source>
        <translation>Die Ergebnisse der Modelle liegen um bis zu %1&#xa0;% des Nettoertrags auseinander. Ein kleinerer Mehrertrag ist mit Vorsicht zu bewerten, sofern ihn nicht alle Modelle bestätigen. Die übrigen Modelle rechnen mit ihren üblichen Konstanten; keines wurde für diesen Standort kalibriert. Sie tasten den Rotor verschieden ab, daher kann auch ihr Bruttoertrag abweichen.</translation>
    </message>
    <message>
        <source>Over %1 (%)</source>
        <translation>Gegenüber %1 (%)</translation>
    </message>
    <message>
        <source>Gain in net energy over saved layouts</source>
        <translation>Netto-Mehrertrag gegenüber gespeicherten Layouts</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Eingehalten</translation>
    </message>
    <message>
        <source>Broken: %L1</source>
        <translation>Verletzt: %L1</translation>
    </message>
    <message>
        <source>This report</source>
        <translation>Dieser Bericht</translation>
    </message>
    <message>
        <source>Layouts compared</source>
        <translation>Layouts im Vergleich</translation>
    </message>
    <message>
        <source>All are scored with the same site, wind, wake model and costs.</source>
        <translation>Alle sind mit demselben Standort, Wind und Nachlaufmodell und denselben Kosten bewertet.</translation>
    </message>
    <message>
        <source>%L1 Weibull sectors</source>
        <translation>%L1 Weibull-Sektoren</translation>
    </message>
    <message>
        <source>a table of %L1 exact directions by %L2 speeds</source>
        <translation>eine Tabelle mit %L1 exakten Richtungen und %L2 Geschwindigkeiten</translation>
    </message>
    <message>
        <source>a table of %L1 sectors by %L2 speeds</source>
        <translation>eine Tabelle mit %L1 Sektoren und %L2 Geschwindigkeiten</translation>
    </message>
    <message>
        <source>discrete states, %L1 in all</source>
        <translation>diskrete Zustände, insgesamt %L1</translation>
    </message>
    <message>
        <source>a resource grid of %L1 nodes with %L2 sectors each, whose mean is shown</source>
        <translation>eine Ressourcenkarte aus %L1 Rasterpunkten mit je %L2 Sektoren, deren Mittel dargestellt ist</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Windrichtung</translation>
    </message>
    <message>
        <source>Time (%)</source>
        <translation>Häufigkeit (%)</translation>
    </message>
    <message>
        <source>Weibull A (m/s)</source>
        <translation>Weibull-A (m/s)</translation>
    </message>
    <message>
        <source>Weibull k</source>
        <translation>Weibull-k</translation>
    </message>
    <message>
        <source>Mean speed (m/s)</source>
        <translation>Mittlerer Wind (m/s)</translation>
    </message>
    <message>
        <source>Balance of station at %1 MW</source>
        <translation>Nebenkosten (BoS) bei %1 MW</translation>
    </message>
    <message>
        <source>%1 %2/kW</source>
        <translation>%1 %2/kW</translation>
    </message>
    <message>
        <source>Local meters, x east and y north</source>
        <translation>Lokal in Metern, x nach Osten und y nach Norden</translation>
    </message>
    <message>
        <source>%1 (turbines: %2)</source>
        <translation>%1 (%2 WEA)</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Koordinatensystem</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Height of the wind data</source>
        <translation>Höhe der Winddaten</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Optimizer</source>
        <translation>Optimierer</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Evaluations</source>
        <translation>Auswertungen</translation>
    </message>
    <message>
        <source>Search time</source>
        <translation>Suchdauer</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Optimized with</source>
        <translation>Optimiert mit</translation>
    </message>
    <message>
        <source>Evaluated with</source>
        <translation>Berechnet mit</translation>
    </message>
    <message>
        <source>This is the project&apos;s latest run. The layout may have been edited since; every figure here is that of the layout as it stands.</source>
        <translation>Dies ist der letzte Lauf des Projekts. Das Layout kann seither bearbeitet worden sein; alle Zahlen hier gelten für seinen jetzigen Stand.</translation>
    </message>
    <message>
        <source>No optimizer run is on record: the layout was placed by hand or imported.</source>
        <translation>Es ist kein Optimierungslauf verzeichnet: Das Layout wurde von Hand erstellt oder importiert.</translation>
    </message>
    <message>
        <source>The wind is given as %1. Its mean speed is %2 m/s at %3 m.</source>
        <translation>Die Winddaten liegen vor als %1. Die mittlere Windgeschwindigkeit beträgt %2 m/s in %3 m Höhe.</translation>
    </message>
    <message>
        <source>At the hub height of %1 m it is %2 m/s.</source>
        <translation>In der Nabenhöhe von %1 m beträgt sie %2 m/s.</translation>
    </message>
    <message>
        <source>North is up, and petals point to where the wind comes from. Energy is that of one unwaked %1.</source>
        <translation>Norden ist oben, und die Sektoren zeigen dorthin, woher der Wind kommt. Der Ertrag gilt für eine frei angeströmte WEA des Typs %1.</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>These sectors are fitted as a summary. The calculation uses the wind as it was given.</source>
        <translation>Diese Sektoren sind nur zur Übersicht angepasst. Die Berechnung verwendet die Winddaten so, wie sie vorliegen.</translation>
    </message>
    <message>
        <source>Turbines</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Rated power
(kW)</source>
        <translation>Nennleistung
(kW)</translation>
    </message>
    <message>
        <source>Rotor
(m)</source>
        <translation>Rotor
(m)</translation>
    </message>
    <message>
        <source>Hub
(m)</source>
        <translation>Nabe
(m)</translation>
    </message>
    <message>
        <source>Curves hold at
(kg/m³)</source>
        <translation>Bezugsdichte
(kg/m³)</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kennlinien</translation>
    </message>
    <message>
        <source>neighbors</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>Approximate</source>
        <translation>Genähert</translation>
    </message>
    <message>
        <source>As supplied</source>
        <translation>Wie geliefert</translation>
    </message>
    <message>
        <source>These curves were generated from headline figures. They are not a maker&apos;s.</source>
        <translation>Diese Kennlinien wurden aus Eckdaten erzeugt. Sie stammen nicht vom Hersteller.</translation>
    </message>
    <message>
        <source>Turbine types</source>
        <translation>WEA-Typen</translation>
    </message>
    <message>
        <source>Method and assumptions</source>
        <translation>Verfahren und Annahmen</translation>
    </message>
    <message>
        <source>Assumed about the data</source>
        <translation>Annahmen zu den Daten</translation>
    </message>
    <message>
        <source>Site and air</source>
        <translation>Standort und Luft</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Not modeled</source>
        <translation>Nicht modelliert</translation>
    </message>
    <message>
        <source>Map of the farm</source>
        <translation>Karte des Windparks</translation>
    </message>
    <message>
        <source>Wakes at hub height with the prevailing wind, from %1 at %2 m/s. Each turbine&apos;s color is its wake loss over the whole year.</source>
        <translation>Nachläufe in Nabenhöhe bei Hauptwindrichtung, aus %1 mit %2 m/s. Die Farbe jeder WEA zeigt ihren Nachlaufverlust über das ganze Jahr.</translation>
    </message>
    <message>
        <source>The layout keeps every constraint.</source>
        <translation>Das Layout hält alle Vorgaben ein.</translation>
    </message>
    <message>
        <source>The layout cannot be built as it stands. Constraints broken: %L1.</source>
        <translation>Das Layout kann so nicht gebaut werden. Verletzte Vorgaben: %L1.</translation>
    </message>
    <message>
        <source>Tightest pair %1 apart, of %2 needed</source>
        <translation>Engstes Paar %1 entfernt, nötig sind %2</translation>
    </message>
    <message>
        <source>At least %1 rotor diameters</source>
        <translation>Mindestens %1 Rotordurchmesser</translation>
    </message>
    <message>
        <source>At least %1 D along %2° and %3 D across</source>
        <translation>Mindestens %1 D in Richtung %2° und %3 D quer dazu</translation>
    </message>
    <message>
        <source>The project has no turbines yet.</source>
        <translation>Das Projekt hat noch keine WEA.</translation>
    </message>
    <message>
        <source>This farm of %1 is expected to deliver %2 a year, after wakes have taken %3 of its gross energy. The wake model is %4.</source>
        <translation>Dieser Windpark mit %1 liefert voraussichtlich %2 im Jahr, nach Abzug von Nachlaufverlusten in Höhe von %3 des Bruttoertrags. Das Nachlaufmodell ist %4.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Loss (%)</source>
        <translation>Verlust (%)</translation>
    </message>
    <message>
        <source>Loss (GWh)</source>
        <translation>Verlust (GWh)</translation>
    </message>
    <message>
        <source>Energy left (GWh)</source>
        <translation>Verbleibender Ertrag (GWh)</translation>
    </message>
    <message>
        <source>Gross annual energy</source>
        <translation>Bruttojahresertrag</translation>
    </message>
    <message>
        <source>Net annual energy (AEP)</source>
        <translation>Nettojahresertrag (AEP)</translation>
    </message>
    <message>
        <source>Each loss takes its share of what the steps above it leave.</source>
        <translation>Jeder Verlust bezieht sich auf das, was die Schritte darüber übrig lassen.</translation>
    </message>
    <message>
        <source>Energy from gross to net</source>
        <translation>Vom Brutto- zum Nettoertrag</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Erlös</translation>
    </message>
    <message>
        <source>Economics</source>
        <translation>Wirtschaftlichkeit</translation>
    </message>
    <message>
        <source>The last section gives the coefficients.</source>
        <translation>Die Koeffizienten stehen im letzten Kapitel.</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>In this project</source>
        <translation>In diesem Projekt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Hubs %1 inside</source>
        <translation>Naben %1 innerhalb</translation>
    </message>
    <message>
        <source>Hubs inside or on it</source>
        <translation>Naben innerhalb oder darauf</translation>
    </message>
    <message>
        <source>%1, of which %2 buildable</source>
        <translation>%1, davon %2 bebaubar</translation>
    </message>
    <message>
        <source>Hubs %1 away</source>
        <translation>Naben %1 entfernt</translation>
    </message>
    <message>
        <source>Hubs outside</source>
        <translation>Naben außerhalb</translation>
    </message>
    <message>
        <source>Excluded areas: %L1</source>
        <translation>Ausschlussflächen: %L1</translation>
    </message>
    <message>
        <source>Exactly %L1</source>
        <translation>Genau %L1</translation>
    </message>
    <message>
        <source>%L1 to %L2</source>
        <translation>%L1 bis %L2</translation>
    </message>
    <message>
        <source>At most %1 MW</source>
        <translation>Höchstens %1 MW</translation>
    </message>
    <message>
        <source>Constraint check</source>
        <translation>Prüfung der Vorgaben</translation>
    </message>
    <message>
        <source>The project has no boundary to check against.</source>
        <translation>Das Projekt hat keine Standortgrenze, die sich prüfen ließe.</translation>
    </message>
    <message>
        <source>Not listed: %L1 more.</source>
        <translation>Weitere, nicht aufgeführt: %L1.</translation>
    </message>
    <message>
        <source>x
(m)</source>
        <translation>x
(m)</translation>
    </message>
    <message>
        <source>y
(m)</source>
        <translation>y
(m)</translation>
    </message>
    <message>
        <source>Gross
(MWh)</source>
        <translation>Brutto
(MWh)</translation>
    </message>
    <message>
        <source>Wake loss
(%)</source>
        <translation>Nachlauf-
verlust (%)</translation>
    </message>
    <message>
        <source>Net
(MWh)</source>
        <translation>Netto
(MWh)</translation>
    </message>
    <message>
        <source>Farm</source>
        <translation>Park</translation>
    </message>
    <message>
        <source>Turbine positions and yields</source>
        <translation>Positionen und Erträge der WEA</translation>
    </message>
    <message>
        <source>* Pinned: the optimizer may not move it.</source>
        <translation>* Fixiert: Der Optimierer darf die WEA nicht verschieben.</translation>
    </message>
    <message>
        <source>Stale: the inputs have changed since this study, so its figures are not those of the project in this report.</source>
        <translation>Veraltet: Die Eingaben wurden seit dieser Studie geändert; ihre Zahlen gelten daher nicht für das Projekt in diesem Bericht.</translation>
    </message>
    <message>
        <source>Made with %1 from seed %2, in %3 s and %4 evaluations, by Leeward %5.</source>
        <translation>Erstellt von Leeward %5 mit %1 und Seed %2, in %3 s und %4 Auswertungen.</translation>
    </message>
    <message>
        <source>How many turbines</source>
        <translation>Anzahl der WEA</translation>
    </message>
    <message>
        <source>The objective decides the size of the farm. Each count from %L1 to %L2 was optimized for energy, and then priced.</source>
        <translation>Das Ziel bestimmt die Größe des Parks. Jede Anzahl von %L1 bis %L2 wurde auf Ertrag optimiert und dann wirtschaftlich bewertet.</translation>
    </message>
    <message>
        <source>The marks are those of the first chart.</source>
        <translation>Die Markierungen entsprechen denen des ersten Diagramms.</translation>
    </message>
    <message>
        <source>The most profitable of the count study&apos;s layouts, at each price of energy.</source>
        <translation>Das gewinnstärkste Layout der Anzahlstudie bei jedem Strompreis.</translation>
    </message>
    <message>
        <source>Only those with at least %1 a year compete.</source>
        <translation>Berücksichtigt sind nur Layouts mit mindestens %1 im Jahr.</translation>
    </message>
    <message>
        <source>The price of energy</source>
        <translation>Der Strompreis</translation>
    </message>
    <message>
        <source>Optimization methods compared</source>
        <translation>Optimierungsverfahren im Vergleich</translation>
    </message>
    <message>
        <source>Each method ran from the same random layouts, on one core and on the same budget.</source>
        <translation>Jedes Verfahren startete von denselben zufälligen Layouts, auf einem Kern und mit demselben Rechenbudget.</translation>
    </message>
    <message>
        <source>Building in stages</source>
        <translation>Bau in Abschnitten</translation>
    </message>
    <message>
        <source>What each stage adds, and the figures of the farm as it then stands. The list of turbines gives each one&apos;s stage.</source>
        <translation>Was jeder Bauabschnitt hinzufügt, und die Kennzahlen des Parks danach. Die Liste der WEA nennt den jeweiligen Abschnitt.</translation>
    </message>
    <message>
        <source>Stale: the layout or its inputs have changed since the stages were optimized. The table is up to date.</source>
        <translation>Veraltet: Das Layout oder seine Eingaben wurden seit der Optimierung der Bauabschnitte geändert. Die Tabelle ist aktuell.</translation>
    </message>
    <message>
        <source>Each stage was kept to its own plot, and the farms after all stages were optimized together.</source>
        <translation>Jeder Bauabschnitt blieb auf seinem Baufeld, und die Ausbaustände nach allen Abschnitten wurden gemeinsam optimiert.</translation>
    </message>
    <message>
        <source>The full farm was optimized first, and each earlier stage was picked from the next.</source>
        <translation>Zuerst wurde der Endausbau optimiert; jeder frühere Abschnitt wurde aus dem nächsten ausgewählt.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>By turbine</source>
        <translation>Je WEA</translation>
    </message>
    <message>
        <source>No Chart Is Showing</source>
        <translation>Kein Diagramm sichtbar</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>I&amp;mport As</source>
        <translation>I&amp;mportieren als</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportiert nach %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Map as PNG or SVG…</source>
        <translation>&amp;Karte als PNG oder SVG…</translation>
    </message>
    <message>
        <source>Export Map</source>
        <translation>Karte exportieren</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>&amp;Write Report…</source>
        <translation>Be&amp;richt erstellen…</translation>
    </message>
    <message>
        <source>Write Report</source>
        <translation>Bericht erstellen</translation>
    </message>
    <message>
        <source>Writes the figures, the map and every assumption as PDF or HTML.</source>
        <translation>Schreibt die Kennzahlen, die Karte und alle Annahmen als PDF oder HTML.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Wake model</source>
        <comment>short, for a tab</comment>
        <translation>Nachlauf</translation>
    </message>
    <message>
        <source>Economics</source>
        <comment>short, for a tab</comment>
        <translation>Finanzen</translation>
    </message>
    <message>
        <source>Layouts</source>
        <translation>Layouts</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergenz</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>Abwägung</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>Probleme (%L1)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Cost breakdown</source>
        <translation>Kostenaufteilung</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Bestandteil</translation>
    </message>
    <message>
        <source>Sound power</source>
        <translation>Schallleistung</translation>
    </message>
    <message>
        <source>dB(A)</source>
        <translation>dB(A)</translation>
    </message>
    <message>
        <source>Substations: %L1</source>
        <translation>Umspannwerke: %L1</translation>
    </message>
    <message>
        <source>Cables: %L1</source>
        <translation>Kabel: %L1</translation>
    </message>
    <message>
        <source>Cable types: %L1</source>
        <translation>Kabeltypen: %L1</translation>
    </message>
    <message>
        <source>Dwellings: %L1</source>
        <translation>Wohnhäuser: %L1</translation>
    </message>
    <message>
        <source>Modes of %1: %2</source>
        <translation>Modi von %1: %2</translation>
    </message>
    <message>
        <source>Ground from %1 to %2 m</source>
        <translation>Gelände von %1 bis %2 m</translation>
    </message>
    <message>
        <source>Cable types</source>
        <translation>Kabeltypen</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Parkleistung</translation>
    </message>
    <message>
        <source>Installed price</source>
        <translation>Preis mit Verlegung</translation>
    </message>
    <message>
        <source>%1/m</source>
        <translation>%1/m</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Total (dB(A))</source>
        <translation>Summe (dB(A))</translation>
    </message>
    <message>
        <source>Mode by day</source>
        <translation>Modus tags</translation>
    </message>
    <message>
        <source>Mode by night</source>
        <translation>Modus nachts</translation>
    </message>
    <message>
        <source>What the cost of energy is made of.</source>
        <translation>Woraus sich die Stromgestehungskosten zusammensetzen.</translation>
    </message>
    <message>
        <source>%1, with contours.</source>
        <translation>%1, mit Isolinien.</translation>
    </message>
    <message>
        <source>%1, with contours. A red line marks each limit.</source>
        <translation>%1, mit Isolinien. Eine rote Linie zeigt jeden Grenzwert.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>Materialliste</translation>
    </message>
    <message>
        <source>Substations</source>
        <translation>Umspannwerke</translation>
    </message>
    <message>
        <source>There are no turbines yet.</source>
        <translation>Es gibt noch keine WEA.</translation>
    </message>
    <message>
        <source>Cable network</source>
        <translation>Kabelnetz</translation>
    </message>
    <message>
        <source>Repair Cables</source>
        <translation>Kabel reparieren</translation>
    </message>
    <message>
        <source>Block Cables</source>
        <translation>Für Kabel sperren</translation>
    </message>
    <message>
        <source>Let Cables Pass</source>
        <translation>Für Kabel freigeben</translation>
    </message>
    <message>
        <source>Place a substation, and its cables appear.</source>
        <translation>Setzen Sie ein Umspannwerk, und seine Kabel erscheinen.</translation>
    </message>
    <message>
        <source>Substation</source>
        <translation>Umspannwerk</translation>
    </message>
    <message>
        <source>Place a substation</source>
        <translation>Umspannwerk setzen</translation>
    </message>
    <message>
        <source>Import substations…</source>
        <translation>Umspannwerke importieren…</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Trassieren</translation>
    </message>
    <message>
        <source>Best place</source>
        <translation>Bester Ort</translation>
    </message>
    <message>
        <source>Onshore defaults, 33 kV</source>
        <translation>Vorgaben an Land, 33 kV</translation>
    </message>
    <message>
        <source>Offshore defaults, 66 kV</source>
        <translation>Vorgaben auf See, 66 kV</translation>
    </message>
    <message>
        <source>Replace Cable Types</source>
        <translation>Kabeltypen ersetzen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Replace cable types</source>
        <translation>Kabeltypen ersetzen</translation>
    </message>
    <message>
        <source>Substation id</source>
        <translation>ID des Umspannwerks</translation>
    </message>
    <message>
        <source>Most feeders</source>
        <translation>Höchstzahl der Abgänge</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>Most load</source>
        <translation>Höchstlast</translation>
    </message>
    <message>
        <source>Turbine connects to</source>
        <translation>Anlage verbunden mit</translation>
    </message>
    <message>
        <source>Lock link</source>
        <translation>Verbindung sperren</translation>
    </message>
    <message>
        <source>Routing and repairs keep a locked link.</source>
        <translation>Trassierung und Reparaturen behalten eine gesperrte Verbindung bei.</translation>
    </message>
    <message>
        <source>The selected exclusion blocks cables</source>
        <translation>Ausgewählte Fläche für Kabel sperren</translation>
    </message>
    <message>
        <source>No exclusion blocks cables. Select one to change that.</source>
        <translation>Keine Ausschlussfläche ist für Kabel gesperrt. Wählen Sie eine aus, um das zu ändern.</translation>
    </message>
    <message>
        <source>Cables go around: %1</source>
        <translation>Kabel umgehen: %1</translation>
    </message>
    <message>
        <source>Click to place a substation · Ctrl inverts snapping · Esc ends</source>
        <translation>Klick setzt ein Umspannwerk · Strg schaltet Fangen um · Esc beendet</translation>
    </message>
    <message>
        <source>Add Substation</source>
        <translation>Umspannwerk hinzufügen</translation>
    </message>
    <message>
        <source>Lock Link</source>
        <translation>Verbindung sperren</translation>
    </message>
    <message>
        <source>Unlock Link</source>
        <translation>Verbindung entsperren</translation>
    </message>
    <message>
        <source>Add S&amp;ubstation</source>
        <translation>Umspannwerk &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Connects the turbines by cables, and prices those.</source>
        <translation>Verbindet die Anlagen mit Kabeln und berechnet deren Kosten.</translation>
    </message>
    <message>
        <source>Re&amp;connect</source>
        <translation>&amp;Neu verbinden</translation>
    </message>
    <message>
        <source>Draws a turbine&apos;s cable by hand.</source>
        <translation>Zeichnet das Kabel einer Anlage von Hand.</translation>
    </message>
    <message>
        <source>Loc&amp;k Link</source>
        <translation>Verbin&amp;dung sperren</translation>
    </message>
    <message>
        <source>&amp;Block Cables</source>
        <translation>Für &amp;Kabel sperren</translation>
    </message>
    <message>
        <source>Cables go around the selected exclusions.</source>
        <translation>Kabel umgehen die ausgewählten Ausschlussflächen.</translation>
    </message>
    <message>
        <source>Route &amp;Cables</source>
        <translation>&amp;Kabel trassieren</translation>
    </message>
    <message>
        <source>Searches for the cheapest network, and moves no turbine.</source>
        <translation>Sucht das günstigste Netz und verschiebt keine Anlage.</translation>
    </message>
    <message>
        <source>&amp;Best Place for Substation</source>
        <translation>&amp;Bester Ort für das Umspannwerk</translation>
    </message>
    <message>
        <source>Moves the selected substations, or else all, to where the network is cheapest.</source>
        <translation>Verschiebt die ausgewählten Umspannwerke, sonst alle, dorthin, wo das Netz am günstigsten ist.</translation>
    </message>
    <message>
        <source>Drag from a turbine to another or to a substation · The new link is locked · Esc ends</source>
        <translation>Von einer Anlage zu einer anderen oder zu einem Umspannwerk ziehen · Die neue Verbindung wird gesperrt · Esc beendet</translation>
    </message>
    <message>
        <source>%1 to %2 · %3</source>
        <translation>%1 nach %2 · %3</translation>
    </message>
    <message>
        <source>A cable runs from a turbine to another or to a substation.</source>
        <translation>Ein Kabel führt von einer Anlage zu einer anderen oder zu einem Umspannwerk.</translation>
    </message>
    <message>
        <source>Reconnect</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Searching for the cheapest network…</source>
        <translation>Das günstigste Netz wird gesucht…</translation>
    </message>
    <message>
        <source>Searching for the place with the cheapest network…</source>
        <translation>Der Ort mit dem günstigsten Netz wird gesucht…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Keep the best so far</source>
        <translation>Bisher Bestes behalten</translation>
    </message>
    <message>
        <source>The cables could not be routed.</source>
        <translation>Die Kabel konnten nicht trassiert werden.</translation>
    </message>
    <message>
        <source>Route Cables</source>
        <translation>Kabel trassieren</translation>
    </message>
    <message>
        <source>Best Place</source>
        <translation>Bester Ort</translation>
    </message>
    <message>
        <source>Dwelling</source>
        <translation>Wohnhaus</translation>
    </message>
    <message>
        <source>No limits are set.</source>
        <translation>Es sind keine Grenzwerte gesetzt.</translation>
    </message>
    <message>
        <source>The limits are kept at every dwelling.</source>
        <translation>Die Grenzwerte werden an jedem Wohnhaus eingehalten.</translation>
    </message>
    <message>
        <source>The limits are exceeded at %L1 of %L2 dwellings.</source>
        <translation>Die Grenzwerte werden an %L1 von %L2 Wohnhäusern überschritten.</translation>
    </message>
    <message>
        <source>Turbine</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Power
(kW)</source>
        <translation>Leistung
(kW)</translation>
    </message>
    <message>
        <source>Added
(dB)</source>
        <translation>Zuschlag
(dB)</translation>
    </message>
    <message>
        <source>Total
(dB(A))</source>
        <translation>Summe
(dB(A))</translation>
    </message>
    <message>
        <source>%1
Hz</source>
        <translation>%1
Hz</translation>
    </message>
    <message>
        <source>Modes of %1</source>
        <translation>Modi von %1</translation>
    </message>
    <message>
        <source>These sound powers are generated, not measured. A permit needs the maker&apos;s.</source>
        <translation>Diese Schallleistungspegel sind erzeugt, nicht gemessen. Eine Genehmigung braucht die des Herstellers.</translation>
    </message>
    <message>
        <source>The table gives A-weighted sound powers at each mode&apos;s loudest wind speed, before anything is added.</source>
        <translation>Die Tabelle nennt die A-bewerteten Schallleistungspegel bei der lautesten Windgeschwindigkeit jedes Modus, ohne Zuschläge.</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>Each turbine&apos;s share</source>
        <translation>Anteil jeder WEA</translation>
    </message>
    <message>
        <source>In dB(A) by night, at the dwellings with the least margin.</source>
        <translation>In dB(A) nachts, an den Wohnhäusern mit der kleinsten Reserve.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>By day (dB(A))</source>
        <translation>Tags (dB(A))</translation>
    </message>
    <message>
        <source>By night (dB(A))</source>
        <translation>Nachts (dB(A))</translation>
    </message>
    <message>
        <source>Background noise</source>
        <translation>Hintergrundgeräusch</translation>
    </message>
    <message>
        <source>What a decibel costs</source>
        <translation>Was ein Dezibel kostet</translation>
    </message>
    <message>
        <source>Every limit on noise was shifted by each amount, and the places and modes were optimized again.</source>
        <translation>Alle Schallgrenzwerte wurden um jeden Betrag verschoben, und Standorte und Modi wurden neu optimiert.</translation>
    </message>
    <message>
        <source>Calendars</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>When each turbine can shade the dwellings with the most flicker, in local mean time. The night is gray.</source>
        <translation>Wann jede WEA die am stärksten betroffenen Wohnhäuser beschatten kann, in mittlerer Ortszeit. Die Nacht ist grau.</translation>
    </message>
    <message>
        <source>Ground (m)</source>
        <translation>Gelände (m)</translation>
    </message>
    <message>
        <source>Nearest turbine (m)</source>
        <translation>Nächste WEA (m)</translation>
    </message>
    <message>
        <source>Height
(m)</source>
        <translation>Höhe
(m)</translation>
    </message>
    <message>
        <source>By day
(dB(A))</source>
        <translation>Tags
(dB(A))</translation>
    </message>
    <message>
        <source>Limit
(dB(A))</source>
        <translation>Grenzwert
(dB(A))</translation>
    </message>
    <message>
        <source>By night
(dB(A))</source>
        <translation>Nachts
(dB(A))</translation>
    </message>
    <message>
        <source>Margin
(dB)</source>
        <translation>Reserve
(dB)</translation>
    </message>
    <message>
        <source>At wind
(m/s)</source>
        <translation>Bei Wind
(m/s)</translation>
    </message>
    <message>
        <source>Levels at the dwellings</source>
        <translation>Pegel an den Wohnhäusern</translation>
    </message>
    <message>
        <source>Levels are those at the loudest wind speed; limits and the margin, those at the speed with the least room. A negative margin is an excess.</source>
        <translation>Die Pegel gelten bei der lautesten Windgeschwindigkeit, Grenzwerte und Reserve bei der mit dem geringsten Spielraum. Eine negative Reserve ist eine Überschreitung.</translation>
    </message>
    <message>
        <source>Turbines and their modes</source>
        <translation>WEA und ihre Modi</translation>
    </message>
    <message>
        <source>Sunshine, in percent of the daylight</source>
        <translation>Sonnenschein in Prozent der Tageslichtstunden</translation>
    </message>
    <message>
        <source>Window
(m)</source>
        <translation>Fenster
(m)</translation>
    </message>
    <message>
        <source>A year
(h)</source>
        <translation>Pro Jahr
(h)</translation>
    </message>
    <message>
        <source>Limit
(h)</source>
        <translation>Grenzwert
(h)</translation>
    </message>
    <message>
        <source>Worst day
(min)</source>
        <translation>Max. pro Tag
(min)</translation>
    </message>
    <message>
        <source>Limit
(min)</source>
        <translation>Grenzwert
(min)</translation>
    </message>
    <message>
        <source>Days
a year</source>
        <translation>Tage
pro Jahr</translation>
    </message>
    <message>
        <source>Expected
(h)</source>
        <translation>Erwartet
(h)</translation>
    </message>
    <message>
        <source>Without
shutdowns (h)</source>
        <translation>Ohne Ab-
schaltung (h)</translation>
    </message>
    <message>
        <source>Flicker at the dwellings</source>
        <translation>Beschattung an den Wohnhäusern</translation>
    </message>
    <message>
        <source>Add noise</source>
        <translation>Schall hinzufügen</translation>
    </message>
    <message>
        <source>Add shadow flicker</source>
        <translation>Schattenwurf hinzufügen</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alle wählen</translation>
    </message>
    <message>
        <source>%L1 dwellings are selected.</source>
        <translation>%L1 Wohnhäuser sind ausgewählt.</translation>
    </message>
    <message>
        <source>Dwellings: %L1. Select some on the map to give them limits of their own.</source>
        <translation>Wohnhäuser: %L1. Wählen Sie welche auf der Karte aus, um ihnen eigene Grenzwerte zu geben.</translation>
    </message>
    <message>
        <source>All dwellings</source>
        <translation>Alle Wohnhäuser</translation>
    </message>
    <message>
        <source>House %1</source>
        <translation>Haus %1</translation>
    </message>
    <message>
        <source>Click to place a dwelling.</source>
        <translation>Klicken Sie, um ein Wohnhaus zu setzen.</translation>
    </message>
    <message>
        <source>Place Dwelling</source>
        <translation>Wohnhaus setzen</translation>
    </message>
    <message>
        <source>Place D&amp;wellings</source>
        <translation>&amp;Wohnhäuser setzen</translation>
    </message>
    <message>
        <source>Homes, at which noise and shadow flicker are found and limited.</source>
        <translation>Wohnhäuser, an denen Schall und Schattenwurf berechnet und begrenzt werden.</translation>
    </message>
    <message>
        <source>Import Dwellings…</source>
        <translation>Wohnhäuser importieren…</translation>
    </message>
    <message>
        <source>Points or the outlines of buildings, with their limits.</source>
        <translation>Punkte oder Gebäudeumrisse, mit ihren Grenzwerten.</translation>
    </message>
    <message>
        <source>Shut down</source>
        <translation>Abgeschaltet</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Flicker at %1</source>
        <translation>Beschattung an %1</translation>
    </message>
    <message>
        <source>Show on the map</source>
        <translation>Auf der Karte zeigen</translation>
    </message>
    <message>
        <source>Sunshine…</source>
        <translation>Sonnenschein…</translation>
    </message>
    <message>
        <source>Energy against the limit on noise</source>
        <translation>Ertrag über dem Schallgrenzwert</translation>
    </message>
    <message>
        <source>Shift of all limits</source>
        <translation>Verschiebung aller Grenzwerte</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Shift
(dB)</source>
        <translation>Verschiebung
(dB)</translation>
    </message>
    <message>
        <source>Near the project&apos;s limits, one decibel costs %1 a year.</source>
        <translation>Nahe den Grenzwerten des Projekts kostet ein Dezibel %1 pro Jahr.</translation>
    </message>
    <message>
        <source>At %1 dB: %2</source>
        <translation>Bei %1 dB: %2</translation>
    </message>
    <message>
        <source>Noise Study</source>
        <translation>Schallstudie</translation>
    </message>
    <message>
        <source>Shifts every limit on noise by each amount, and looks for the best places and modes under it.</source>
        <translation>Verschiebt alle Schallgrenzwerte um jeden Betrag und sucht dafür die besten Standorte und Modi.</translation>
    </message>
    <message>
        <source>Least shift</source>
        <translation>Kleinste Verschiebung</translation>
    </message>
    <message>
        <source>Greatest shift</source>
        <translation>Größte Verschiebung</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>In Schritten von</translation>
    </message>
    <message>
        <source>Time in all</source>
        <translation>Gesamtzeit</translation>
    </message>
    <message>
        <source>Choose modes</source>
        <translation>Modi wählen</translation>
    </message>
    <message>
        <source>Modes…</source>
        <translation>Modi…</translation>
    </message>
    <message>
        <source>Backgrounds…</source>
        <translation>Hintergrund…</translation>
    </message>
    <message>
        <source>Choose &amp;Modes</source>
        <translation>&amp;Modi wählen</translation>
    </message>
    <message>
        <source>Finds the modes with the most energy within the limits on noise. No turbine moves.</source>
        <translation>Sucht die Modi mit dem höchsten Ertrag innerhalb der Schallgrenzwerte. Keine WEA wird verschoben.</translation>
    </message>
    <message>
        <source>&amp;Noise Limit…</source>
        <translation>Schall&amp;grenzwert…</translation>
    </message>
    <message>
        <source>What one decibel costs: the energy under tighter and looser limits.</source>
        <translation>Was ein Dezibel kostet: der Ertrag bei strengeren und lockereren Grenzwerten.</translation>
    </message>
    <message>
        <source>There is no raster yet.</source>
        <translation>Es gibt noch kein Raster.</translation>
    </message>
    <message>
        <source>Elevation or water depth</source>
        <translation>Geländehöhe oder Wassertiefe</translation>
    </message>
    <message>
        <source>Replace…</source>
        <translation>Ersetzen…</translation>
    </message>
    <message>
        <source>The ground does not yet bend the wind.</source>
        <translation>Das Gelände beeinflusst den Wind noch nicht.</translation>
    </message>
    <message>
        <source>Reads a site, a layout, wind, a turbine or the ground. You can also drop files on the window.</source>
        <translation>Liest einen Standort, ein Layout, Wind, eine Anlage oder das Gelände. Sie können Dateien auch auf das Fenster ziehen.</translation>
    </message>
    <message>
        <source>Whole &amp;Plan…</source>
        <translation>Ganzer &amp;Plan…</translation>
    </message>
    <message>
        <source>Export Plan</source>
        <translation>Plan exportieren</translation>
    </message>
    <message>
        <source>From the outside in: %1. A green house has room, an amber one is near a limit on noise or flicker, and a red one is over.</source>
        <translation>Von außen nach innen: %1. Ein grünes Haus hat Reserve, ein gelbes liegt nahe an einem Grenzwert für Schall oder Schatten, ein rotes darüber.</translation>
    </message>
    <message>
        <source>Levels by wind speed</source>
        <translation>Pegel nach Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>At the dwellings with a background and the least margin.</source>
        <translation>An den Wohnhäusern mit Hintergrundgeräusch und der kleinsten Reserve.</translation>
    </message>
    <message>
        <source>Cash flow</source>
        <translation>Cashflow</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>In the year</source>
        <translation>Im Jahr</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>Kumuliert</translation>
    </message>
    <message>
        <source>So far, discounted</source>
        <translation>Kumuliert, abgezinst</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Investition</translation>
    </message>
    <message>
        <source>%1, computed</source>
        <translation>%1, berechnet</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>%1: computed under “%2” as %3, in place of the cost model&apos;s %4.</source>
        <translation>%1: unter „%2“ mit %3 berechnet, anstelle der %4 des Kostenmodells.</translation>
    </message>
    <message>
        <source>Years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>With 1% more wind speed, this farm&apos;s energy changes by %1%.</source>
        <translation>Bei 1&#xa0;% mehr Windgeschwindigkeit ändert sich der Ertrag dieses Parks um %1&#xa0;%.</translation>
    </message>
    <message>
        <source>Degradation takes a further %1% of the lifetime&apos;s energy.</source>
        <translation>Die Degradation kostet weitere %1&#xa0;% des Ertrags über die Laufzeit.</translation>
    </message>
    <message>
        <source>Decommissioning</source>
        <translation>Rückbau</translation>
    </message>
    <message>
        <source>Highest NPV</source>
        <translation>Max. Kapitalwert</translation>
    </message>
    <message>
        <source>Gross, at full power</source>
        <translation>Brutto, ungedrosselt</translation>
    </message>
    <message>
        <source>Wakes, with external</source>
        <translation>Nachläufe, samt fremden</translation>
    </message>
    <message>
        <source>%L1 × %L2 cells of %3 × %4 m</source>
        <translation>%L1 × %L2 Zellen zu %3 × %4 m</translation>
    </message>
    <message>
        <source>The capital is paid at the start, operation in each year, and decommissioning at the end. The cost of energy is the LCOE. The annual cost and the profit are levelized alike, so the most profit is also the highest NPV.</source>
        <translation>Die Investition fällt zu Beginn an, der Betrieb in jedem Jahr und der Rückbau am Ende. Die Gestehungskosten sind die LCOE. Jahreskosten und Gewinn sind ebenso verstetigt, daher ist der größte Gewinn auch der höchste Kapitalwert.</translation>
    </message>
    <message>
        <source>“%1” is no group of losses. The groups are: %2.</source>
        <translation>„%1“ ist keine Verlustgruppe. Die Gruppen sind: %2.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Confirm stand-in</source>
        <translation>Platzhalter bestätigen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>%1: taken out, since it is computed</source>
        <translation>%1: entfällt, da berechnet</translation>
    </message>
    <message>
        <source>Only computed losses are included. Availability and other losses would lower the net energy.</source>
        <translation>Nur berechnete Verluste sind enthalten. Verfügbarkeit und andere Verluste würden den Nettoertrag senken.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Of the net AEP (%)</source>
        <translation>Vom Netto-AEP (%)</translation>
    </message>
    <message>
        <source>Uncertainty of the energy</source>
        <translation>Unsicherheit des Ertrags</translation>
    </message>
    <message>
        <source>With a probability of 90%, and before degradation, the mean annual energy over %L1 years exceeds %2.</source>
        <translation>Mit einer Wahrscheinlichkeit von 90&#xa0;% übersteigt der mittlere Jahresertrag über %L1 Jahre, vor Degradation, %2.</translation>
    </message>
    <message>
        <source>P50 is the net AEP, before degradation. The errors are taken to be independent and normal. That from year to year is divided by the root of the number of years.</source>
        <translation>P50 ist der Netto-AEP vor Degradation. Die Fehler gelten als unabhängig und normalverteilt. Die Schwankung von Jahr zu Jahr wird durch die Wurzel aus der Zahl der Jahre geteilt.</translation>
    </message>
    <message>
        <source>In real terms and before tax. The discounted line ends at the NPV.</source>
        <translation>Real und vor Steuern. Die abgezinste Linie endet beim Kapitalwert.</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>%1, rose spread finely</source>
        <translation>%1, Windrose fein aufgelöst</translation>
    </message>
    <message>
        <source>The rose&apos;s directions lie so far apart that turbines can hide between them. The last row shows how much of the gain remains.</source>
        <translation>Die Richtungen der Windrose liegen so weit auseinander, dass sich WEA dazwischen verstecken können. Die letzte Zeile zeigt, wie viel vom Mehrertrag bleibt.</translation>
    </message>
    <message>
        <source>Kind of farm</source>
        <translation>Art des Parks</translation>
    </message>
    <message>
        <source>Price of %1</source>
        <translation>Preis für %1</translation>
    </message>
    <message>
        <source>The layout has been edited or replaced since this run, so it is not the run&apos;s result. Every figure here is that of the layout as it stands.</source>
        <translation>Das Layout wurde seit diesem Lauf bearbeitet oder ersetzt und ist daher nicht sein Ergebnis. Alle Zahlen hier gelten für das Layout in seinem jetzigen Stand.</translation>
    </message>
    <message>
        <source>The turbines stand where this run put them.</source>
        <translation>Die WEA stehen dort, wo dieser Lauf sie platziert hat.</translation>
    </message>
    <message>
        <source>Stand-in</source>
        <translation>Platzhalter</translation>
    </message>
    <message>
        <source>Derated</source>
        <translation>Gedrosselt</translation>
    </message>
    <message>
        <source>Flow over terrain, blockage and loads are not modeled, nor is any other concern that has no chapter here. The figures are long-term means for a year of 8,760 hours.</source>
        <translation>Geländeströmung, Blockage und Lasten werden nicht modelliert, ebenso wenig andere Belange, die hier kein Kapitel haben. Die Zahlen sind langjährige Mittel für ein Jahr mit 8.760 Stunden.</translation>
    </message>
    <message>
        <source>They make no allowance for the uncertainty of the wind data.</source>
        <translation>Die Unsicherheit der Winddaten ist darin nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>This is no estimate of a real farm&apos;s yield. With the stand-ins, this farm of %1 would deliver %2 a year, after wakes have taken %3 of its gross energy. The wake model is %4.</source>
        <translation>Dies ist keine Ertragsschätzung für einen echten Windpark. Mit den Platzhaltern würde dieser Windpark mit %1 jährlich %2 liefern, nachdem Nachläufe %3 seines Bruttoertrags genommen haben. Das Nachlaufmodell ist %4.</translation>
    </message>
    <message>
        <source>Which turbine</source>
        <translation>Welche WEA</translation>
    </message>
    <message>
        <source>Each type and hub height got its own best layout and count, on an equal budget. The objective was “%1”, and the best choice for it is %2.</source>
        <translation>Jeder Typ erhielt auf jeder Nabenhöhe bei gleichem Aufwand sein eigenes bestes Layout samt Anzahl. Das Ziel war „%1“; die beste Wahl dafür ist %2.</translation>
    </message>
    <message>
        <source>In place of these limits, %L1 of %L2 dwellings have their own.</source>
        <translation>Anstelle dieser Grenzwerte haben %L1 von %L2 Wohnhäusern eigene.</translation>
    </message>
    <message>
        <source>The contours are those without shutdowns.</source>
        <translation>Die Linien gelten ohne Abschaltungen.</translation>
    </message>
    <message>
        <source>Flicker
(h/yr)</source>
        <translation>Schatten
(h/a)</translation>
    </message>
    <message>
        <source>Limit
(h/yr)</source>
        <translation>Grenzwert
(h/a)</translation>
    </message>
    <message>
        <source>Set the usual limits</source>
        <translation>Übliche Grenzwerte setzen</translation>
    </message>
    <message>
        <source>30 hours a year and 30 minutes a day, kept by shutting turbines down.</source>
        <translation>30 Stunden im Jahr und 30 Minuten am Tag, eingehalten durch Abschalten der WEA.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ertrag</translation>
    </message>
    <message>
        <source>Basemap: %1</source>
        <translation>Grundkarte: %1</translation>
    </message>
    <message>
        <source>Basemap</source>
        <translation>Grundkarte</translation>
    </message>
    <message>
        <source>The basemap went off, since the site is now somewhere else.</source>
        <translation>Die Grundkarte wurde ausgeschaltet, da der Standort jetzt woanders liegt.</translation>
    </message>
    <message>
        <source>%1 does not cover this place.</source>
        <translation>%1 deckt diesen Ort nicht ab.</translation>
    </message>
    <message>
        <source>The basemap cannot be drawn. %1</source>
        <translation>Die Grundkarte lässt sich nicht zeichnen. %1</translation>
    </message>
    <message>
        <source>A basemap needs the project&apos;s coordinate system, which says where on Earth the site lies. This project has none.</source>
        <translation>Eine Grundkarte braucht das Koordinatensystem des Projekts, das sagt, wo auf der Erde der Standort liegt. Dieses Projekt hat keines.</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors, openstreetmap.org/copyright</source>
        <translation>© OpenStreetMap-Mitwirkende, openstreetmap.org/copyright</translation>
    </message>
    <message>
        <source>The address must begin with https:// or http://.</source>
        <translation>Die Adresse muss mit https:// oder http:// beginnen.</translation>
    </message>
    <message>
        <source>The address must hold {z}, {x} and {y}, which stand for a tile&apos;s level, column and row.</source>
        <translation>Die Adresse muss {z}, {x} und {y} enthalten, die für Stufe, Spalte und Zeile einer Kachel stehen.</translation>
    </message>
    <message>
        <source>Only {z}, {x}, {y} and {-y} are filled in. Write the rest of the address out.</source>
        <translation>Nur {z}, {x}, {y} und {-y} werden eingesetzt. Schreiben Sie den Rest der Adresse aus.</translation>
    </message>
    <message>
        <source>The address must name one server.</source>
        <translation>Die Adresse muss genau einen Server nennen.</translation>
    </message>
    <message>
        <source>%1 cannot be deleted.</source>
        <translation>%1 lässt sich nicht löschen.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>%1: stays %2</source>
        <translation>%1: bleibt %2</translation>
    </message>
    <message>
        <source>Buildable area</source>
        <translation>Bebaubare Fläche</translation>
    </message>
    <message>
        <source>Energy a year</source>
        <translation>Energie im Jahr</translation>
    </message>
    <message>
        <source>Broken limits</source>
        <translation>Verletzte Grenzen</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Removed: %1.</source>
        <translation>Entfernt: %1.</translation>
    </message>
    <message>
        <source>Pin lost or moved: %1.</source>
        <translation>Nicht mehr fixiert oder verschoben: %1.</translation>
    </message>
    <message>
        <source>Type changed: %1.</source>
        <translation>Typ geändert: %1.</translation>
    </message>
    <message>
        <source>Own hub height or rotor replaced: %1.</source>
        <translation>Eigene Nabenhöhe oder eigener Rotor ersetzt: %1.</translation>
    </message>
    <message>
        <source>Build stage changed: %1.</source>
        <translation>Bauabschnitt geändert: %1.</translation>
    </message>
    <message>
        <source>Operating mode reset: %1.</source>
        <translation>Betriebsmodus zurückgesetzt: %1.</translation>
    </message>
    <message>
        <source>“Turbine count” is now %1.</source>
        <translation>„WEA-Anzahl“ ist jetzt %1.</translation>
    </message>
    <message>
        <source>“Turbine count” is set to %1.</source>
        <translation>„WEA-Anzahl“ steht auf %1.</translation>
    </message>
    <message>
        <source>Pinned since the study and kept, so the figures differ from the study&apos;s: %1.</source>
        <translation>Seit der Studie fixiert und beibehalten, daher weichen die Kennzahlen von der Studie ab: %1.</translation>
    </message>
    <message>
        <source>Choose Type for New Turbines</source>
        <translation>Typ für neue WEA wählen</translation>
    </message>
    <message>
        <source>The site has no place on Earth now, and a new code would only relabel it. To reproject, undo this and type over the old code.</source>
        <translation>Der Standort hat jetzt keinen Ort auf der Erde, und ein neuer Code würde nur zugewiesen. Zum Umprojizieren machen Sie dies rückgängig und überschreiben den alten Code.</translation>
    </message>
    <message>
        <source>Plain meters</source>
        <translation>Lokal, in Metern</translation>
    </message>
    <message>
        <source>A metric system, such as EPSG:32632. If the project has one already, you are asked whether to convert its coordinates.</source>
        <translation>Ein metrisches System wie EPSG:32632. Hat das Projekt schon eines, werden Sie gefragt, ob die Koordinaten umgerechnet werden sollen.</translation>
    </message>
    <message>
        <source>That layer is no longer there.</source>
        <translation>Diese Ebene gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>A layer needs a name.</source>
        <translation>Eine Ebene braucht einen Namen.</translation>
    </message>
    <message>
        <source>Choose a turbine type first.</source>
        <translation>Wählen Sie zuerst einen WEA-Typ.</translation>
    </message>
    <message>
        <source>New Layer</source>
        <translation>Neue Ebene</translation>
    </message>
    <message>
        <source>New layer</source>
        <translation>Neue Ebene</translation>
    </message>
    <message>
        <source>These areas limit turbines in different ways. Add an empty layer, and move them there.</source>
        <translation>Diese Flächen beschränken die WEA auf verschiedene Weise. Legen Sie eine leere Ebene an und verschieben Sie sie dorthin.</translation>
    </message>
    <message>
        <source>Move to Layer</source>
        <translation>In Ebene verschieben</translation>
    </message>
    <message>
        <source>A layer holds either regions or exclusions.</source>
        <translation>Eine Ebene enthält entweder Flächen oder Ausschlussflächen.</translation>
    </message>
    <message>
        <source>What was moved to “%1” now has its setback of %2.</source>
        <translation>Was nach „%1“ verschoben wurde, hat jetzt den dortigen Abstand von %2.</translation>
    </message>
    <message>
        <source>“%1” is off, so what was moved there does not limit turbines.</source>
        <translation>„%1“ ist ausgeschaltet. Was dorthin verschoben wurde, beschränkt die WEA nicht.</translation>
    </message>
    <message>
        <source>Delete Layer</source>
        <translation>Ebene löschen</translation>
    </message>
    <message>
        <source>The layer “%1” is locked. Unlock it to delete it.</source>
        <translation>Die Ebene „%1“ ist gesperrt. Entsperren Sie sie, um sie zu löschen.</translation>
    </message>
    <message>
        <source>The layer “%1” was deleted. Features that went with it: %2.</source>
        <translation>Die Ebene „%1“ wurde gelöscht. Mit ihr gelöschte Objekte: %2.</translation>
    </message>
    <message>
        <source>%1 × tip</source>
        <translation>%1 × Höhe</translation>
    </message>
    <message>
        <source>%1 × rotor</source>
        <translation>%1 × Rotor</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Neighbors</source>
        <translation>Nachbarparks</translation>
    </message>
    <message>
        <source>Empty Layer of Exclusions</source>
        <translation>Leere Ebene für Ausschlussflächen</translation>
    </message>
    <message>
        <source>Empty Layer of Regions</source>
        <translation>Leere Ebene für Flächen</translation>
    </message>
    <message>
        <source>Layer of the Selected Areas</source>
        <translation>Ebene aus den ausgewählten Flächen</translation>
    </message>
    <message>
        <source>That is %1 for the largest turbine. Each turbine is checked by its own size.</source>
        <translation>Das sind %1 für die größte WEA. Jede WEA wird nach ihrer eigenen Größe geprüft.</translation>
    </message>
    <message>
        <source>Setback</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Hubs keep this far from the layer&apos;s exclusions, or this far inside the boundary of its regions.</source>
        <translation>So weit bleiben die Naben von den Ausschlussflächen der Ebene entfernt, oder innerhalb der Grenze ihrer Flächen.</translation>
    </message>
    <message>
        <source>Measured in</source>
        <translation>Gemessen in</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Metern</translation>
    </message>
    <message>
        <source>Tip heights</source>
        <translation>Gesamthöhen</translation>
    </message>
    <message>
        <source>Rotor diameters</source>
        <translation>Rotordurchmessern</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Reset Setbacks</source>
        <translation>Abstände zurücksetzen</translation>
    </message>
    <message>
        <source>Features with a setback of their own: %L1</source>
        <translation>Objekte mit eigenem Abstand: %L1</translation>
    </message>
    <message>
        <source>Limits where turbines stand</source>
        <translation>Beschränkt die Standorte der WEA</translation>
    </message>
    <message>
        <source>A layer that is off is still shown, but neither excludes nor allows any ground.</source>
        <translation>Eine ausgeschaltete Ebene wird weiter gezeigt, schließt aber keine Fläche aus und gibt keine frei.</translation>
    </message>
    <message>
        <source>Search the layers</source>
        <translation>Ebenen durchsuchen</translation>
    </message>
    <message>
        <source>Zoom to</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Selected layer</source>
        <translation>Ausgewählte Ebene</translation>
    </message>
    <message>
        <source>Layer name</source>
        <translation>Name der Ebene</translation>
    </message>
    <message>
        <source>Area that it costs</source>
        <translation>Flächenverlust</translation>
    </message>
    <message>
        <source>The ground that this layer alone takes from the buildable area, or would take if it were on.</source>
        <translation>Die Fläche, die allein diese Ebene der bebaubaren Fläche nimmt, oder eingeschaltet nähme.</translation>
    </message>
    <message>
        <source>Color…</source>
        <translation>Farbe…</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Reload from…</source>
        <translation>Laden aus…</translation>
    </message>
    <message>
        <source>Read from %1</source>
        <translation>Gelesen aus %1</translation>
    </message>
    <message>
        <source>Selected picture</source>
        <translation>Ausgewähltes Bild</translation>
    </message>
    <message>
        <source>West edge</source>
        <translation>Westrand</translation>
    </message>
    <message>
        <source>East edge</source>
        <translation>Ostrand</translation>
    </message>
    <message>
        <source>South edge</source>
        <translation>Südrand</translation>
    </message>
    <message>
        <source>North edge</source>
        <translation>Nordrand</translation>
    </message>
    <message>
        <source>“%1” is now a region, which has left its setback behind and blocks no cables.</source>
        <translation>„%1“ ist jetzt eine Fläche. Sie hat ihren Abstand verloren und sperrt keine Kabel.</translation>
    </message>
    <message>
        <source>“%1” is now an exclusion, which has left its setback and its stage behind.</source>
        <translation>„%1“ ist jetzt eine Ausschlussfläche. Sie hat ihren Abstand und ihren Bauabschnitt verloren.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Verschieden</translation>
    </message>
    <message>
        <source>Own setback</source>
        <translation>Eigener Abstand</translation>
    </message>
    <message>
        <source>%1 m, by its layer</source>
        <translation>%1 m, laut Ebene</translation>
    </message>
    <message>
        <source>Takes the place of the layer&apos;s setback. Leave it empty to have that again.</source>
        <translation>Ersetzt den Abstand der Ebene. Bleibt das Feld leer, gilt wieder dieser.</translation>
    </message>
    <message>
        <source>Selected areas</source>
        <translation>Ausgewählte Flächen</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Unlock Layer</source>
        <translation>Ebene entsperren</translation>
    </message>
    <message>
        <source>Every model finds the same energy as in “%1”.</source>
        <translation>Jedes Modell ergibt denselben Ertrag wie bei „%1“.</translation>
    </message>
    <message>
        <source>No model finds less energy than in “%1”: from %2% to %3%.</source>
        <translation>Kein Modell ergibt weniger Ertrag als bei „%1“: von %2&#xa0;% bis %3&#xa0;%.</translation>
    </message>
    <message>
        <source>No model finds more energy than in “%1”: from %2% to %3%.</source>
        <translation>Kein Modell ergibt mehr Ertrag als bei „%1“: von %2&#xa0;% bis %3&#xa0;%.</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>bis zu %1</translation>
    </message>
    <message>
        <source>own setbacks: %L1</source>
        <translation>eigene Abstände: %L1</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Covers
(ha)</source>
        <translation>Bedeckt
(ha)</translation>
    </message>
    <message>
        <source>Costs
(ha)</source>
        <translation>Verlust
(ha)</translation>
    </message>
    <message>
        <source>Nearest
turbine</source>
        <translation>Nächste
WEA</translation>
    </message>
    <message>
        <source>Distance
(m)</source>
        <translation>Entfernung
(m)</translation>
    </message>
    <message>
        <source>Needed
(m)</source>
        <translation>Nötig
(m)</translation>
    </message>
    <message>
        <source>Layers and setbacks</source>
        <translation>Ebenen und Abstände</translation>
    </message>
    <message>
        <source>Of the regions&apos; %1, %2 are buildable.</source>
        <translation>Von der Gesamtfläche von %1 sind %2 bebaubar.</translation>
    </message>
    <message>
        <source>A layer covers the ground within its setback, inside the regions. It costs the part that no other limit covers: what turning it off would gain, or turning it on would lose. For regions, both are about the strip along the boundary. Distances run from the hub to the shape, and what is needed includes the site&apos;s own setback.</source>
        <translation>Eine Ebene bedeckt den Teil der Flächen, der innerhalb ihres Abstands liegt. Ihr Flächenverlust ist der Teil, den keine andere Beschränkung bedeckt: was ihr Ausschalten gewönne oder ihr Einschalten kostete. Bei Flächen betrifft beides den Streifen entlang der Grenze. Entfernungen reichen von der Nabe bis zur Form, und der nötige Abstand enthält den des Standorts.</translation>
    </message>
    <message>
        <source>Each turbine keeps the multiple of its own size. The areas are those for the largest.</source>
        <translation>Jede WEA hält das Vielfache ihrer eigenen Größe ein. Die Flächen gelten für die größte.</translation>
    </message>
    <message>
        <source>The layers&apos; setbacks</source>
        <translation>Die Abstände der Ebenen</translation>
    </message>
    <message>
        <source>The objective decides the size of the farm. Each count from %L1 to %L2 was optimized for energy, cost and profit.</source>
        <translation>Das Ziel bestimmt die Größe des Parks. Jede Anzahl von %L1 bis %L2 wurde auf Ertrag, Kosten und Gewinn optimiert.</translation>
    </message>
    <message>
        <source>The counts shared the time, so a search for one objective may find a better farm.</source>
        <translation>Die Rechenzeit verteilte sich auf alle Anzahlen; eine Suche nach nur einem Ziel kann daher einen besseren Park finden.</translation>
    </message>
    <message>
        <source>The farm changed before the cables were mended. Try again.</source>
        <translation>Der Park hat sich geändert, bevor die Kabel repariert waren. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Wohnhäuser</translation>
    </message>
    <message>
        <source>All that is on the map, named and styled, for GIS and CAD programs or as tables. It includes the turbine types&apos; curves.</source>
        <translation>Alles, was auf der Karte ist, mit Namen und Stilen, für GIS- und CAD-Programme oder als Tabellen. Die Kennlinien der WEA-Typen sind enthalten.</translation>
    </message>
    <message>
        <source>&amp;Turbines Alone</source>
        <translation>Nur die &amp;WEA</translation>
    </message>
    <message>
        <source>For &amp;Other Models</source>
        <translation>Für &amp;andere Modelle</translation>
    </message>
    <message>
        <source>Modes: %L1</source>
        <translation>Modi: %L1</translation>
    </message>
    <message>
        <source>Delete Raster</source>
        <translation>Raster löschen</translation>
    </message>
    <message>
        <source>The raster was deleted, and with it all settings of the page “%1”.</source>
        <translation>Das Raster wurde gelöscht, und mit ihm alle Einstellungen der Seite „%1“.</translation>
    </message>
    <message>
        <source>Lock Layer</source>
        <translation>Ebene sperren</translation>
    </message>
    <message>
        <source>Rename Layer</source>
        <translation>Ebene umbenennen</translation>
    </message>
    <message>
        <source>Rename Feature</source>
        <translation>Objekt umbenennen</translation>
    </message>
    <message>
        <source>Remove Neighbor</source>
        <translation>Nachbarpark entfernen</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>Option %1, as it is set now</source>
        <translation>Option %1, wie jetzt eingestellt</translation>
    </message>
</context>
<context>
    <name>TileBasemap</name>
    <message>
        <source>Tiles from %1</source>
        <translation>Kacheln von %1</translation>
    </message>
    <message>
        <source>The basemap has no tiles for this place.</source>
        <translation>Die Grundkarte hat für diesen Ort keine Kacheln.</translation>
    </message>
    <message>
        <source>Tiles of the basemap are missing. %1</source>
        <translation>Es fehlen Kacheln der Grundkarte. %1</translation>
    </message>
    <message>
        <source>Loading the basemap…</source>
        <translation>Die Grundkarte wird geladen…</translation>
    </message>
</context>
<context>
    <name>TileClient</name>
    <message>
        <source>The server takes too long to answer.</source>
        <translation>Der Server antwortet zu langsam.</translation>
    </message>
    <message>
        <source>The server&apos;s answers are too large for tiles.</source>
        <translation>Die Antworten des Servers sind zu groß für Kacheln.</translation>
    </message>
    <message>
        <source>The server points to another address, which is not followed.</source>
        <translation>Der Server verweist auf eine andere Adresse, die nicht aufgerufen wird.</translation>
    </message>
    <message>
        <source>The server turns requests down (HTTP %1).</source>
        <translation>Der Server lehnt Anfragen ab (HTTP %1).</translation>
    </message>
    <message>
        <source>The server reports an error (HTTP %1).</source>
        <translation>Der Server meldet einen Fehler (HTTP %1).</translation>
    </message>
    <message>
        <source>No secure connection to the server can be made.</source>
        <translation>Es kommt keine sichere Verbindung zum Server zustande.</translation>
    </message>
    <message>
        <source>The server cannot be reached.</source>
        <translation>Der Server ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>The server&apos;s answers are no PNG or JPEG tiles.</source>
        <translation>Die Antworten des Servers sind keine PNG- oder JPEG-Kacheln.</translation>
    </message>
</context>
<context>
    <name>TurbineGenerator</name>
    <message>
        <source>Generate a Turbine</source>
        <translation>WEA-Typ erzeugen</translation>
    </message>
    <message>
        <source>Headline figures</source>
        <translation>Eckdaten</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>Rotor diameter</source>
        <translation>Rotordurchmesser</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>Cut-in speed</source>
        <translation>Einschaltwind</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Cut-out speed</source>
        <translation>Abschaltwind</translation>
    </message>
    <message>
        <source>The curves are those of a typical pitch-regulated turbine, and are labeled approximate.</source>
        <translation>Die Kennlinien entsprechen einer typischen pitchgeregelten WEA und werden als genähert gekennzeichnet.</translation>
    </message>
    <message>
        <source>Add type</source>
        <translation>Typ hinzufügen</translation>
    </message>
    <message>
        <source>Add turbine type</source>
        <translation>WEA-Typ hinzufügen</translation>
    </message>
    <message>
        <source>My turbine</source>
        <translation>Meine WEA</translation>
    </message>
</context>
<context>
    <name>TurbineStudyPanel</name>
    <message>
        <source>Run Turbine Study…</source>
        <translation>Typenstudie starten…</translation>
    </message>
    <message>
        <source>%1 · Turbines: %2 · %3
Click the point to adopt this type and layout.</source>
        <translation>%1 · WEA: %2 · %3
Klicken Sie auf den Punkt, um diesen Typ und dieses Layout zu übernehmen.</translation>
    </message>
    <message>
        <source>Adopt Turbine Type</source>
        <translation>WEA-Typ übernehmen</translation>
    </message>
    <message>
        <source>Adopt: %1</source>
        <translation>Übernehmen: %1</translation>
    </message>
    <message>
        <source>Waiting for the first layout…</source>
        <translation>Warten auf das erste Layout…</translation>
    </message>
    <message>
        <source>Run the study to see which type and hub height suit this site.</source>
        <translation>Die Studie zeigt, welcher Typ und welche Nabenhöhe zu diesem Standort passen.</translation>
    </message>
    <message>
        <source>Results of the turbine study</source>
        <translation>Ergebnisse der Typenstudie</translation>
    </message>
</context>
<context>
    <name>TurbineTablePanel</name>
    <message>
        <source>Select one turbine to see where its wake loss comes from.</source>
        <translation>Wählen Sie eine WEA aus, um zu sehen, woher ihr Nachlaufverlust stammt.</translation>
    </message>
    <message>
        <source>No wake reaches it.</source>
        <translation>Kein Nachlauf erreicht sie.</translation>
    </message>
    <message>
        <source>There are no turbines yet.</source>
        <translation>Es gibt noch keine WEA.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Waked by</source>
        <translation>Nachlauf von</translation>
    </message>
    <message>
        <source>MWh</source>
        <translation>MWh</translation>
    </message>
    <message>
        <source>Table of turbines</source>
        <translation>Tabelle der WEA</translation>
    </message>
    <message>
        <source>Turbines that wake the selected one</source>
        <translation>WEA, in deren Nachlauf die ausgewählte steht</translation>
    </message>
    <message>
        <source>Causes of the wake loss</source>
        <translation>Ursachen des Nachlaufverlusts</translation>
    </message>
    <message>
        <source>Edit turbines</source>
        <translation>WEA bearbeiten</translation>
    </message>
    <message>
        <source>There is no turbine “%1” any more.</source>
        <translation>Die WEA „%1“ gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>“%1” is neither “%2” nor “%3”.</source>
        <translation>„%1“ ist weder „%2“ noch „%3“.</translation>
    </message>
    <message>
        <source>AEP
(MWh)</source>
        <translation>AEP
(MWh)</translation>
    </message>
    <message>
        <source>Wakes
(%)</source>
        <translation>Nachlauf
(%)</translation>
    </message>
    <message>
        <source>x
(m)</source>
        <translation>x
(m)</translation>
    </message>
    <message>
        <source>y
(m)</source>
        <translation>y
(m)</translation>
    </message>
    <message>
        <source>Hub
(m)</source>
        <translation>Nabe
(m)</translation>
    </message>
    <message>
        <source>Also show the columns that do not fit</source>
        <translation>Auch die Spalten zeigen, die nicht hineinpassen</translation>
    </message>
</context>
<context>
    <name>TurbinesPanel</name>
    <message>
        <source>Add turbine type</source>
        <translation>WEA-Typ hinzufügen</translation>
    </message>
    <message>
        <source>%1, %L2 m rotor (approximate)</source>
        <translation>%1, Rotor %L2 m (genähert)</translation>
    </message>
    <message>
        <source>From Rating and Diameter…</source>
        <translation>Aus Nennleistung und Durchmesser…</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Aus Datei…</translation>
    </message>
    <message>
        <source>Copy of This Type</source>
        <translation>Kopie dieses Typs</translation>
    </message>
    <message>
        <source>Change turbine type</source>
        <translation>WEA-Typ ändern</translation>
    </message>
    <message>
        <source>Remove turbine type</source>
        <translation>WEA-Typ entfernen</translation>
    </message>
    <message>
        <source>Turbine types</source>
        <translation>WEA-Typen</translation>
    </message>
    <message>
        <source>Turbine type</source>
        <translation>WEA-Typ</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keiner</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Curves…</source>
        <translation>Kurven…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Type name</source>
        <translation>Typname</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>kW</source>
        <translation>kW</translation>
    </message>
    <message>
        <source>Rotor diameter</source>
        <translation>Rotordurchmesser</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Usual hub height</source>
        <translation>Übliche Nabenhöhe</translation>
    </message>
    <message>
        <source>Turbines of this type: %L1.</source>
        <translation>WEA dieses Typs: %L1.</translation>
    </message>
    <message>
        <source>New ones take it.</source>
        <translation>Neue WEA erhalten ihn.</translation>
    </message>
    <message>
        <source>Its curves are approximate, not a maker&apos;s.</source>
        <translation>Seine Kennlinien sind genähert und stammen nicht vom Hersteller.</translation>
    </message>
    <message>
        <source>Use for new ones</source>
        <translation>Für neue WEA</translation>
    </message>
    <message>
        <source>Use for all</source>
        <translation>Für alle WEA</translation>
    </message>
    <message>
        <source>Modes…</source>
        <translation>Modi…</translation>
    </message>
    <message>
        <source>This type only stands in. Add the one that you plan with, or confirm it.</source>
        <translation>Dieser Typ ist nur ein Platzhalter. Fügen Sie den geplanten hinzu oder bestätigen Sie ihn.</translation>
    </message>
    <message>
        <source>Sets the capacity and the costs. A power table stays as it is, unless the type is derated.</source>
        <translation>Bestimmt Leistung und Kosten des Windparks. Eine Leistungstabelle bleibt, wie sie ist, sofern der Typ nicht gedrosselt ist.</translation>
    </message>
    <message>
        <source>Derate turbine type</source>
        <translation>WEA-Typ drosseln</translation>
    </message>
    <message>
        <source>Derate</source>
        <translation>Drosseln</translation>
    </message>
    <message>
        <source>Derated to this power</source>
        <translation>Auf diese Leistung gedrosselt</translation>
    </message>
    <message>
        <source>Caps the power curve at the rating, and lowers the thrust with it.</source>
        <translation>Begrenzt die Leistungskennlinie auf die Nennleistung und senkt den Schub entsprechend.</translation>
    </message>
    <message>
        <source>New turbines now take the type “%1”.</source>
        <translation>Neue WEA erhalten jetzt den Typ „%1“.</translation>
    </message>
</context>
<context>
    <name>WakePanel</name>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Wake preset</source>
        <translation>Nachlaufvorlage</translation>
    </message>
    <message>
        <source>Your own settings</source>
        <translation>Eigene Einstellungen</translation>
    </message>
    <message>
        <source>The parts below differ from every preset.</source>
        <translation>Die Einstellungen unten weichen von jeder Vorlage ab.</translation>
    </message>
</context>
<context>
    <name>WindChartsPanel</name>
    <message>
        <source>There is no wind yet.</source>
        <translation>Es gibt noch keine Winddaten.</translation>
    </message>
    <message>
        <source>Frequency rose</source>
        <translation>Häufigkeitsrose</translation>
    </message>
    <message>
        <source>Energy rose</source>
        <translation>Ertragsrose</translation>
    </message>
</context>
<context>
    <name>WindPanel</name>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>There is no wind yet. Pick a preset, paste a table or import a file.</source>
        <translation>Es gibt noch keine Winddaten. Wählen Sie eine Vorlage, fügen Sie eine Tabelle ein oder importieren Sie eine Datei.</translation>
    </message>
    <message>
        <source>Wind rose</source>
        <translation>Windrose</translation>
    </message>
    <message>
        <source>Drag petal</source>
        <translation>Sektor ziehen</translation>
    </message>
    <message>
        <source>Scale to 100%</source>
        <translation>Auf 100&#xa0;% skalieren</translation>
    </message>
    <message>
        <source>Scale wind rose</source>
        <translation>Windrose skalieren</translation>
    </message>
    <message>
        <source>The times add up to %1%, and are used as they stand.</source>
        <translation>Die Häufigkeiten ergeben zusammen %1&#xa0;% und werden unverändert verwendet.</translation>
    </message>
    <message>
        <source>Use wind preset</source>
        <translation>Windvorlage verwenden</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Paste…</source>
        <translation>Einfügen…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Weibull sectors</source>
        <translation>Weibull-Sektoren</translation>
    </message>
    <message>
        <source>Table of speeds</source>
        <translation>Häufigkeitstabelle</translation>
    </message>
    <message>
        <source>Discrete states</source>
        <translation>Diskrete Zustände</translation>
    </message>
    <message>
        <source>Resource grid</source>
        <translation>Ressourcenkarte</translation>
    </message>
    <message>
        <source>Kind of rose</source>
        <translation>Art der Windrose</translation>
    </message>
    <message>
        <source>Mean speed</source>
        <translation>Mittlerer Wind</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>Over the whole rose, at its height. Changing it scales every speed.</source>
        <translation>Über die ganze Windrose, in deren Höhe. Eine Änderung skaliert alle Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektoren</translation>
    </message>
    <message>
        <source>Weibull A</source>
        <translation>Weibull-A</translation>
    </message>
    <message>
        <source>by sector</source>
        <translation>je Sektor</translation>
    </message>
    <message>
        <source>Weibull k</source>
        <translation>Weibull-k</translation>
    </message>
    <message>
        <source>First sector from</source>
        <translation>Erster Sektor aus</translation>
    </message>
    <message>
        <source>The center of the first sector. Changing it turns the whole rose.</source>
        <translation>Die Mitte des ersten Sektors. Eine Änderung dreht die ganze Windrose.</translation>
    </message>
    <message>
        <source>Exact directions, not sectors</source>
        <translation>Exakte Richtungen statt Sektoren</translation>
    </message>
    <message>
        <source>For benchmark cases. An optimizer will hide turbines between exact directions.</source>
        <translation>Für Benchmarks. Ein Optimierer versteckt WEA zwischen exakten Richtungen.</translation>
    </message>
    <message>
        <source>The wind varies over the site: %L1 nodes of %L2 sectors. The rose shown is their mean.</source>
        <translation>Der Wind variiert über den Standort: %L1 Rasterpunkte mit je %L2 Sektoren. Die Windrose zeigt ihr Mittel.</translation>
    </message>
    <message>
        <source>Show the grid on the map</source>
        <translation>Ressourcenkarte anzeigen</translation>
    </message>
    <message>
        <source>This rose is made up. Import the site&apos;s, or confirm it once it is yours.</source>
        <translation>Diese Windrose ist erfunden. Importieren Sie die des Standorts oder bestätigen Sie sie, sobald sie Ihre ist.</translation>
    </message>
    <message>
        <source>The shear and the turbulence are the usual ones for the kind of farm.</source>
        <translation>Scherung und Turbulenz sind die üblichen Werte für die Art des Parks.</translation>
    </message>
    <message>
        <source>Nodes whose times do not add up to 100%: %L1. They are used as they stand.</source>
        <translation>Rasterpunkte, deren Häufigkeiten zusammen nicht 100&#xa0;% ergeben: %L1. Sie werden unverändert verwendet.</translation>
    </message>
    <message>
        <source>A made-up rose has replaced the site&apos;s.</source>
        <translation>Eine erfundene Windrose hat die des Standorts ersetzt.</translation>
    </message>
    <message>
        <source>Converted. Until you edit it, the former kind and sectors bring the original back; only the one shown is saved.</source>
        <translation>Umgerechnet. Solange Sie nichts ändern, bringen die vorige Art und Sektorzahl das Original zurück; gespeichert wird nur die gezeigte Rose.</translation>
    </message>
</context>
<context>
    <name>YieldPanel</name>
    <message>
        <source>P50, P75 and P90</source>
        <translation>P50, P75 und P90</translation>
    </message>
    <message>
        <source>There are no turbines yet.</source>
        <translation>Es gibt noch keine WEA.</translation>
    </message>
    <message>
        <source>Enter uncertainties under Economics to see P75 and P90.</source>
        <translation>Geben Sie unter Finanzen Unsicherheiten ein, um P75 und P90 zu sehen.</translation>
    </message>
    <message>
        <source>P90 follows once the layout is at rest.</source>
        <translation>P90 folgt, sobald das Layout ruht.</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>The farm yields no energy.</source>
        <translation>Der Park liefert keine Energie.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>The farm&apos;s %1 MW lie outside the balance-of-station table, so its cost per kW at %2 MW is used.</source>
        <translation>Die %1 MW des Parks liegen außerhalb der Nebenkostentabelle; daher gelten deren Kosten je kW bei %2 MW.</translation>
    </message>
    <message>
        <source>The cost model gives this farm no capital cost. Check its coefficients.</source>
        <translation>Das Kostenmodell ergibt für diesen Park keine Investitionskosten. Prüfen Sie seine Koeffizienten.</translation>
    </message>
    <message>
        <source>The project has no wind: its rose is empty. Draw or import one first.</source>
        <translation>Das Projekt hat keine Winddaten: Seine Windrose ist leer. Zeichnen oder importieren Sie zuerst eine.</translation>
    </message>
    <message>
        <source>The project has no turbine type &quot;%1&quot;.</source>
        <translation>Das Projekt hat keinen WEA-Typ „%1“.</translation>
    </message>
    <message>
        <source>A top-hat wake has no gradient. Choose a Gaussian wake model or another method.</source>
        <translation>Ein Nachlauf mit Rechteckprofil hat keinen Gradienten. Wählen Sie ein Gauß-Nachlaufmodell oder ein anderes Verfahren.</translation>
    </message>
    <message>
        <source>FLORIS does not have the project&apos;s wake model. The nearest was written, and its AEP will differ.</source>
        <translation>FLORIS kennt das Nachlaufmodell des Projekts nicht. Das ähnlichste wurde geschrieben; der AEP wird abweichen.</translation>
    </message>
    <message>
        <source>The last %1 turbines are the neighbors&apos;. Give them a weight of 0 (turbine_weights) in FLORIS.</source>
        <translation>Die letzten %1 WEA gehören zu Nachbarparks. Geben Sie ihnen in FLORIS das Gewicht 0 (turbine_weights).</translation>
    </message>
    <message>
        <source>The format holds only a turbine&apos;s cut-in, rated and cut-out speeds, not its curves.</source>
        <translation>Das Format enthält nur die Einschalt-, Nenn- und Abschaltwindgeschwindigkeit einer WEA, nicht ihre Kennlinien.</translation>
    </message>
    <message>
        <source>The format holds no circles, holes, exclusions or setbacks, so the site was left out.</source>
        <translation>Das Format kennt keine Kreise, Aussparungen, Ausschlussflächen oder Randabstände; der Standort wurde daher weggelassen.</translation>
    </message>
    <message>
        <source>The format holds one kind of turbine, so all became like the first.</source>
        <translation>Das Format kennt nur eine Art von WEA; alle wurden daher der ersten angeglichen.</translation>
    </message>
    <message>
        <source>The format implies the wake model iea37, which gives another AEP than the project&apos;s.</source>
        <translation>Das Format setzt das Nachlaufmodell iea37 voraus, das einen anderen AEP ergibt als das des Projekts.</translation>
    </message>
    <message>
        <source>This format holds longitude and latitude, but the project has no coordinate system. Set site.crs, or export CSV, Shapefile, GeoPackage or DXF.</source>
        <translation>Dieses Format enthält geografische Länge und Breite, das Projekt hat aber kein Koordinatensystem. Setzen Sie site.crs oder exportieren Sie als CSV, Shapefile, GeoPackage oder DXF.</translation>
    </message>
    <message>
        <source>The file cannot be made.</source>
        <translation>Die Datei lässt sich nicht erstellen.</translation>
    </message>
    <message>
        <source>The yields were left out: %1</source>
        <translation>Die Erträge wurden weggelassen: %1</translation>
    </message>
    <message>
        <source>The project has no wind to export.</source>
        <translation>Das Projekt hat keine Winddaten zum Exportieren.</translation>
    </message>
    <message>
        <source>The format holds one rose for the whole site, so the resource grid&apos;s mean was written.</source>
        <translation>Das Format enthält nur eine Windrose für den ganzen Standort; daher wurde das Mittel der Ressourcenkarte geschrieben.</translation>
    </message>
    <message>
        <source>The format has no place for neighboring farms, so their wakes are missing.</source>
        <translation>Das Format sieht keine Nachbarparks vor; deren Nachläufe fehlen daher.</translation>
    </message>
    <message>
        <source>The format has no place for losses other than wakes, so its AEP is the one before them.</source>
        <translation>Das Format sieht außer Nachläufen keine Verluste vor; sein AEP ist daher der vor deren Abzug.</translation>
    </message>
    <message>
        <source>The format cannot say that the directions are discrete.</source>
        <translation>Das Format kann nicht angeben, dass die Richtungen diskret sind.</translation>
    </message>
    <message>
        <source>A windIO system needs a boundary, but the project has none.</source>
        <translation>Ein windIO-System braucht eine Standortgrenze, das Projekt hat aber keine.</translation>
    </message>
    <message>
        <source>The setback leaves no ground within the boundary.</source>
        <translation>Der Randabstand lässt innerhalb der Standortgrenze keine Fläche übrig.</translation>
    </message>
    <message>
        <source>The format has no name for the project&apos;s wake model, so the nearest was written.</source>
        <translation>Das Format hat keinen Namen für das Nachlaufmodell des Projekts; daher wurde das ähnlichste geschrieben.</translation>
    </message>
    <message>
        <source>Of the elliptical spacing, only the distance across the bearing was written.</source>
        <translation>Vom elliptischen WEA-Abstand wurde nur der Querabstand geschrieben.</translation>
    </message>
    <message>
        <source>Layout as CSV</source>
        <translation>Layout als CSV</translation>
    </message>
    <message>
        <source>Layout as Excel workbook</source>
        <translation>Layout als Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Layout as GeoJSON</source>
        <translation>Layout als GeoJSON</translation>
    </message>
    <message>
        <source>Layout as KML</source>
        <translation>Layout als KML</translation>
    </message>
    <message>
        <source>Layout as Shapefile</source>
        <translation>Layout als Shapefile</translation>
    </message>
    <message>
        <source>Layout as GeoPackage</source>
        <translation>Layout als GeoPackage</translation>
    </message>
    <message>
        <source>Layout as DXF</source>
        <translation>Layout als DXF</translation>
    </message>
    <message>
        <source>IEA Task 37 case</source>
        <translation>Fall nach IEA Task 37</translation>
    </message>
    <message>
        <source>windIO plant system</source>
        <translation>windIO-Parksystem</translation>
    </message>
    <message>
        <source>FLORIS input</source>
        <translation>FLORIS-Eingabedatei</translation>
    </message>
    <message>
        <source>Wind rose as WAsP .tab</source>
        <translation>Windrose als WAsP-Datei (.tab)</translation>
    </message>
    <message>
        <source>The ending names no format. The endings are: %1.</source>
        <translation>Die Dateiendung bezeichnet kein Format. Mögliche Endungen: %1.</translation>
    </message>
    <message>
        <source>There is no format %1. The formats are: %2.</source>
        <translation>Es gibt kein Format %1. Mögliche Formate: %2.</translation>
    </message>
    <message>
        <source>The project has no turbines to export.</source>
        <translation>Das Projekt hat keine WEA zum Exportieren.</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>Es ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>Dies ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>The file has %1 bytes; the limit is 1 GB.</source>
        <translation>Die Datei hat %1 Byte; erlaubt ist höchstens 1 GB.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>A circle is written circle:X,Y,RADIUS, with a radius above 0.</source>
        <translation>Ein Kreis wird als circle:X,Y,RADIUS geschrieben, mit einem Radius über 0.</translation>
    </message>
    <message>
        <source>Leeward project</source>
        <translation>Leeward-Projekt</translation>
    </message>
    <message>
        <source>A project&apos;s coordinate system must be in meters, but %1 is not.</source>
        <translation>Das Koordinatensystem eines Projekts muss in Metern sein; %1 ist es nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be converted to %2.</source>
        <translation>%1 lässt sich nicht in %2 umrechnen.</translation>
    </message>
    <message>
        <source>The place (%1, %2) cannot be converted from %3 to %4. Check the coordinate system.</source>
        <translation>Die Position (%1; %2) lässt sich nicht von %3 in %4 umrechnen. Prüfen Sie das Koordinatensystem.</translation>
    </message>
    <message>
        <source>The outline %1 has %2 distinct vertices; it needs at least 3.</source>
        <translation>Der Umriss %1 hat %2 verschiedene Eckpunkte; er braucht mindestens 3.</translation>
    </message>
    <message>
        <source>There are no polygons, lines or points to read.</source>
        <translation>Es gibt keine Polygone, Linien oder Punkte zu lesen.</translation>
    </message>
    <message>
        <source>A boundary needs polygons or closed lines, but there are only %1 open lines and %2 points.</source>
        <translation>Eine Standortgrenze braucht Polygone oder geschlossene Linien, es gibt aber nur %1 offene Linien und %2 Punkte.</translation>
    </message>
    <message>
        <source>%1 open lines and %2 points were left out, since they cover no ground.</source>
        <translation>%1 offene Linien und %2 Punkte wurden weggelassen, da sie keine Fläche bedecken.</translation>
    </message>
    <message>
        <source>Closed lines were read as the outlines of areas: %1.</source>
        <translation>Geschlossene Linien wurden als Flächenumrisse gelesen: %1.</translation>
    </message>
    <message>
        <source>Features named as exclusions were read as regions. Choose the features (--feature) to keep them apart.</source>
        <translation>Als Ausschlussflächen benannte Objekte wurden als Flächen gelesen. Wählen Sie die Objekte aus (--feature), um sie zu trennen.</translation>
    </message>
    <message>
        <source>The centers of the circles were read as turbines.</source>
        <translation>Die Mittelpunkte der Kreise wurden als WEA gelesen.</translation>
    </message>
    <message>
        <source>Polygons and lines were left out, since only points are turbines: %1.</source>
        <translation>Polygone und Linien wurden weggelassen, da nur Punkte als WEA gelten: %1.</translation>
    </message>
    <message>
        <source>%1, or be left out (--column %2=)</source>
        <translation>%1, oder lassen Sie die Spalte weg (--column %2=)</translation>
    </message>
    <message>
        <source>it must be a length above 0</source>
        <translation>erwartet wird eine Länge über 0</translation>
    </message>
    <message>
        <source>it must be true or false</source>
        <translation>erwartet wird true oder false</translation>
    </message>
    <message>
        <source>it must be a whole number from 1</source>
        <translation>erwartet wird eine ganze Zahl ab 1</translation>
    </message>
    <message>
        <source>There are more vertices than the limit of %1.</source>
        <translation>Es gibt mehr als die erlaubten %1 Eckpunkte.</translation>
    </message>
    <message>
        <source>There are more turbines than the limit of %1.</source>
        <translation>Es gibt mehr als die erlaubten %1 WEA.</translation>
    </message>
    <message>
        <source>The file is damaged or incomplete.</source>
        <translation>Die Datei ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>%1 GDAL says: %2</source>
        <translation>%1 GDAL meldet: %2</translation>
    </message>
    <message>
        <source>The file cannot be read as %1.</source>
        <translation>Die Datei lässt sich nicht als %1 lesen.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than the limit of 1 GB.</source>
        <translation>Das Archiv ist entpackt größer als die Obergrenze von 1 GB.</translation>
    </message>
    <message>
        <source>%1 is not a known coordinate system for maps. Give a code such as EPSG:32632.</source>
        <translation>%1 ist kein bekanntes Koordinatensystem für Karten. Geben Sie einen Code wie EPSG:32632 an.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>Die Verschachtelung ist tiefer als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>Line %1: %2 is not a geometry in well-known text.</source>
        <translation>Zeile %1: %2 ist keine Geometrie in Well-known Text (WKT).</translation>
    </message>
    <message>
        <source>Geometries of the type %1 cannot be read.</source>
        <translation>Geometrien des Typs %1 lassen sich nicht lesen.</translation>
    </message>
    <message>
        <source>The geometries are in different coordinate systems, %1 and %2.</source>
        <translation>Die Geometrien liegen in verschiedenen Koordinatensystemen vor, %1 und %2.</translation>
    </message>
    <message>
        <source>Well-known text</source>
        <translation>Well-known Text (WKT)</translation>
    </message>
    <message>
        <source>The file holds no picture.</source>
        <translation>Die Datei enthält kein Bild.</translation>
    </message>
    <message>
        <source>The values were stretched from black to white.</source>
        <translation>Die Werte wurden auf den Bereich von Schwarz bis Weiß gestreckt.</translation>
    </message>
    <message>
        <source>The picture cannot be turned to the project&apos;s coordinates.</source>
        <translation>Das Bild lässt sich nicht in die Koordinaten des Projekts transformieren.</translation>
    </message>
    <message>
        <source>The picture cannot be stored.</source>
        <translation>Das Bild lässt sich nicht speichern.</translation>
    </message>
    <message>
        <source>Georeferenced picture</source>
        <translation>Georeferenziertes Bild</translation>
    </message>
    <message>
        <source>The picture has no place on the map. Put its world file (.pgw, .jgw, .tfw or .wld) beside it.</source>
        <translation>Das Bild ist nicht georeferenziert. Legen Sie seine World-Datei (.pgw, .jgw, .tfw oder .wld) daneben.</translation>
    </message>
    <message>
        <source>The picture has %1 by %2 pixels; the limit is 4 billion in all.</source>
        <translation>Das Bild hat %1 × %2 Pixel; erlaubt sind insgesamt 4 Milliarden.</translation>
    </message>
    <message>
        <source>The picture was reduced to %1 by %2 pixels.</source>
        <translation>Das Bild wurde auf %1 × %2 Pixel verkleinert.</translation>
    </message>
    <message>
        <source>%1 and %2 are in different units.</source>
        <translation>%1 und %2 haben verschiedene Einheiten.</translation>
    </message>
    <message>
        <source>it must be a geometry in well-known text</source>
        <translation>erwartet wird eine Geometrie in Well-known Text (WKT)</translation>
    </message>
    <message>
        <source>Outlines that do not return to their first row were read as lines.</source>
        <translation>Umrisse, die nicht zu ihrer ersten Zeile zurückkehren, wurden als Linien gelesen.</translation>
    </message>
    <message>
        <source>Longitude and latitude were taken as WGS 84.</source>
        <translation>Für geografische Länge und Breite wurde WGS 84 angenommen.</translation>
    </message>
    <message>
        <source>The coordinates span too little to be meters, and were read as longitude and latitude in WGS 84.</source>
        <translation>Die Koordinaten liegen für Meter zu dicht beieinander und wurden als geografische Länge und Breite in WGS 84 gelesen.</translation>
    </message>
    <message>
        <source>The file states no coordinate system; the project&apos;s, %1, was assumed.</source>
        <translation>Die Datei nennt kein Koordinatensystem; angenommen wurde das des Projekts, %1.</translation>
    </message>
    <message>
        <source>The project&apos;s coordinate system distorts distances there by %1%.</source>
        <translation>Das Koordinatensystem des Projekts verzerrt Entfernungen dort um %1&#xa0;%.</translation>
    </message>
    <message>
        <source>Coordinates were converted to meters, at %1 m a unit.</source>
        <translation>Die Koordinaten wurden mit %1 m je Einheit in Meter umgerechnet.</translation>
    </message>
    <message>
        <source>The coordinates reach from (%1, %2) to (%3, %4), which cannot be longitude and latitude in %5. Check their order and the coordinate system (--crs).</source>
        <translation>Die Koordinaten reichen von (%1; %2) bis (%3; %4) und können daher nicht Länge und Breite in %5 sein. Prüfen Sie ihre Reihenfolge und das Koordinatensystem (--crs).</translation>
    </message>
    <message>
        <source>The project had no coordinate system; what it held was taken to be in %1.</source>
        <translation>Das Projekt hatte kein Koordinatensystem; für seinen Inhalt wurde %1 angenommen.</translation>
    </message>
    <message>
        <source>Coordinates were converted from %1 to %2.</source>
        <translation>Die Koordinaten wurden von %1 in %2 umgerechnet.</translation>
    </message>
    <message>
        <source>The place (%1, %2) is not finite.</source>
        <translation>Die Position (%1; %2) ist nicht endlich.</translation>
    </message>
    <message>
        <source>The data lies %1 km from the rest of the project. Check the coordinate system (--crs) and the order of the columns.</source>
        <translation>Die Daten liegen %1 km vom übrigen Projekt entfernt. Prüfen Sie das Koordinatensystem (--crs) und die Reihenfolge der Spalten.</translation>
    </message>
    <message>
        <source>A shapefile comes in several files, and %1 is missing.</source>
        <translation>Ein Shapefile besteht aus mehreren Dateien, und %1 fehlt.</translation>
    </message>
    <message>
        <source>Feature %1: %2 is %3; %4.</source>
        <translation>Objekt %1: %2 ist %3; %4.</translation>
    </message>
    <message>
        <source>Only some of the features have a coordinate system. Read the layers one by one (--layer).</source>
        <translation>Nur ein Teil der Objekte hat ein Koordinatensystem. Lesen Sie die Layer einzeln (--layer).</translation>
    </message>
    <message>
        <source>There is no layer %1. The layers are: %2.</source>
        <translation>Es gibt keinen Layer %1. Vorhandene Layer: %2.</translation>
    </message>
    <message>
        <source>No feature matches %1. The features&apos; names are: %2.</source>
        <translation>Kein Objekt passt zu %1. Die Objekte heißen: %2.</translation>
    </message>
    <message>
        <source>All layers were read: %1. The import can be limited to some of them.</source>
        <translation>Alle Layer wurden gelesen: %1. Der Import lässt sich auf einige davon beschränken.</translation>
    </message>
    <message>
        <source>Only one sheet can be read at a time.</source>
        <translation>Es lässt sich nur ein Tabellenblatt auf einmal lesen.</translation>
    </message>
    <message>
        <source>The sheet %1 was read. The import can choose its layer among these: %2.</source>
        <translation>Das Tabellenblatt %1 wurde gelesen. Beim Import stehen diese Layer zur Wahl: %2.</translation>
    </message>
    <message>
        <source>No sheet holds any numbers.</source>
        <translation>Kein Tabellenblatt enthält Zahlen.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation>Es gibt kein Tabellenblatt %1. Vorhandene Blätter: %2.</translation>
    </message>
    <message>
        <source>The project has no turbine type for these turbines. Add one first.</source>
        <translation>Das Projekt hat keinen Typ für diese WEA. Fügen Sie zuerst einen hinzu.</translation>
    </message>
    <message>
        <source>Hubs too low for the rotor of %1 were raised to its own height.</source>
        <translation>Naben, die für den Rotor von %1 zu niedrig lagen, wurden auf die Nabenhöhe des Typs angehoben.</translation>
    </message>
    <message>
        <source>Some turbines have a rotor diameter of their own, to which their type&apos;s power is scaled.</source>
        <translation>Einige WEA haben einen eigenen Rotordurchmesser, auf den die Leistung ihres Typs skaliert wird.</translation>
    </message>
    <message>
        <source>The project has no turbine type %1; %2 stands in.</source>
        <translation>Das Projekt hat keinen WEA-Typ %1; ersatzweise gilt %2.</translation>
    </message>
    <message>
        <source>Ids that repeat were given a suffix: %1.</source>
        <translation>Mehrfach vorkommende IDs erhielten einen Zusatz: %1.</translation>
    </message>
    <message>
        <source>The outline %1 crosses itself at (%2, %3). Check the order of its vertices.</source>
        <translation>Der Umriss %1 schneidet sich selbst bei (%2; %3). Prüfen Sie die Reihenfolge seiner Eckpunkte.</translation>
    </message>
    <message>
        <source>This file cannot serve as &quot;%1&quot;. It holds &quot;%2&quot;.</source>
        <translation>Diese Datei kann nicht als „%1“ dienen. Ihr Inhalt ist: „%2“.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Standortgrenze</translation>
    </message>
    <message>
        <source>Exclusions</source>
        <translation>Ausschlussflächen</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Layout</translation>
    </message>
    <message>
        <source>Neighboring farm</source>
        <translation>Nachbarpark</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>Turbine type</source>
        <translation>WEA-Typ</translation>
    </message>
    <message>
        <source>Background picture</source>
        <translation>Hintergrundbild</translation>
    </message>
    <message>
        <source>Whole plant</source>
        <translation>Gesamter Windpark</translation>
    </message>
    <message>
        <source>The file holds nothing to read as &quot;%1&quot;.</source>
        <translation>Die Datei enthält nichts, was sich als „%1“ lesen ließe.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Ausschluss</translation>
    </message>
    <message>
        <source>Leeward does not model multi_dimensional_cp_ct, whose curves depend on more than the wind speed.</source>
        <translation>Leeward modelliert multi_dimensional_cp_ct nicht, dessen Kennlinien nicht nur von der Windgeschwindigkeit abhängen.</translation>
    </message>
    <message>
        <source>Leeward does not model these, and left them out: %1.</source>
        <translation>Folgendes modelliert Leeward nicht und hat es weggelassen: %1.</translation>
    </message>
    <message>
        <source>There are %1 values here for %2 turbines.</source>
        <translation>Hier stehen %1 Werte für %2 WEA.</translation>
    </message>
    <message>
        <source>The file only names turbines of FLORIS&apos;s library. Read that turbine&apos;s own file.</source>
        <translation>Die Datei nennt nur WEA aus der Bibliothek von FLORIS. Lesen Sie die Datei der betreffenden WEA ein.</translation>
    </message>
    <message>
        <source>This must be a list of [x, y] pairs.</source>
        <translation>Hier wird eine Liste von Paaren [x, y] erwartet.</translation>
    </message>
    <message>
        <source>The frequencies do not match the %1 directions and %2 speeds.</source>
        <translation>Die Häufigkeiten passen nicht zu den %1 Richtungen und %2 Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>As in IEA Task 37, the wind blows from exactly the listed directions, without shear.</source>
        <translation>Wie in IEA Task 37 weht der Wind genau aus den aufgeführten Richtungen, ohne Windscherung.</translation>
    </message>
    <message>
        <source>Line %1, $ref %2</source>
        <translation>Zeile %1, $ref %2</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>This must name each region and list its vertices.</source>
        <translation>Hier muss jede Fläche mit Namen und Eckpunkten aufgeführt sein.</translation>
    </message>
    <message>
        <source>The file cannot be read as NetCDF: %1.</source>
        <translation>Die Datei lässt sich nicht als NetCDF lesen: %1.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of 1 GB.</source>
        <translation>Die Datei ist entpackt größer als die Obergrenze von 1 GB.</translation>
    </message>
    <message>
        <source>This is no IEA Task 37, windIO or FLORIS file that Leeward knows. Its keys are: %1.</source>
        <translation>Dies ist keine Leeward bekannte Datei für IEA Task 37, windIO oder FLORIS. Ihre Schlüssel sind: %1.</translation>
    </message>
    <message>
        <source>There are %1 values here for %2 in %3.</source>
        <translation>Hier stehen %1 Werte, in %3 aber %2.</translation>
    </message>
    <message>
        <source>This must be a list of %1, like the first.</source>
        <translation>Hier wird eine Liste der Länge %1 erwartet, wie die erste.</translation>
    </message>
    <message>
        <source>The key %1 appears twice in one object.</source>
        <translation>Der Schlüssel %1 kommt in einem Objekt zweimal vor.</translation>
    </message>
    <message>
        <source>This must be a single value.</source>
        <translation>Hier wird ein einzelner Wert erwartet.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>This must be a list of numbers.</source>
        <translation>Hier wird eine Liste von Zahlen erwartet.</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Leeward takes the ground as flat, and left out the heights in z.</source>
        <translation>Leeward nimmt ebenes Gelände an und hat die Höhen in z weggelassen.</translation>
    </message>
    <message>
        <source>As in IEA Task 37, power rises with the cube of the speed above cut-in.</source>
        <translation>Wie in IEA Task 37 steigt die Leistung mit der dritten Potenz der Geschwindigkeit über der Einschaltwindgeschwindigkeit.</translation>
    </message>
    <message>
        <source>The farm has %1 layouts; only the first is read.</source>
        <translation>Der Park hat %1 Layouts; nur das erste wird gelesen.</translation>
    </message>
    <message>
        <source>The farm has no turbine type %1.</source>
        <translation>Der Park hat keinen WEA-Typ %1.</translation>
    </message>
    <message>
        <source>An elliptical minimum_spacing was left out. Set it in the project&apos;s constraints.</source>
        <translation>Ein elliptisches minimum_spacing wurde weggelassen. Legen Sie es in den Vorgaben des Projekts fest.</translation>
    </message>
    <message>
        <source>The file names no wake model; the project&apos;s was kept.</source>
        <translation>Die Datei nennt kein Nachlaufmodell; das des Projekts wurde beibehalten.</translation>
    </message>
    <message>
        <source>The %1 farms were read as one.</source>
        <translation>Die %1 Parks wurden als einer gelesen.</translation>
    </message>
    <message>
        <source>Leeward does not model the %1 %2; %3 stands in.</source>
        <translation>Leeward modelliert %1 = %2 nicht; ersatzweise gilt %3.</translation>
    </message>
    <message>
        <source>What the file leaves open of the wake model follows the preset %1.</source>
        <translation>Was die Datei am Nachlaufmodell offenlässt, folgt der Vorlage %1.</translation>
    </message>
    <message>
        <source>The wakes&apos; growth was fixed at %1, its value in the ambient turbulence.</source>
        <translation>Die Aufweitung der Nachläufe wurde auf %1 festgelegt, ihren Wert bei Umgebungsturbulenz.</translation>
    </message>
    <message>
        <source>A grid of 3 by 3 rotor points stands in for that of rotor_averaging.</source>
        <translation>Ein Raster aus 3 × 3 Rotorpunkten ersetzt das von rotor_averaging.</translation>
    </message>
    <message>
        <source>A value is %1; it must be a number of 0 or more.</source>
        <translation>Ein Wert ist %1; erwartet wird eine Zahl ab 0.</translation>
    </message>
    <message>
        <source>A wind resource needs probability, weibull_a or time. A single flow field is no climate.</source>
        <translation>Eine Windressource braucht probability, weibull_a oder time. Ein einzelnes Strömungsfeld ist kein Windklima.</translation>
    </message>
    <message>
        <source>The turbulence intensity is above 1, and was read as a percentage.</source>
        <translation>Die Turbulenzintensität liegt über 1 und wurde als Prozentwert gelesen.</translation>
    </message>
    <message>
        <source>The data is empty, or its dims do not name each of its %1 axes.</source>
        <translation>Die Daten sind leer, oder ihre dims benennen nicht jede ihrer %1 Achsen.</translation>
    </message>
    <message>
        <source>The resource has several heights, which Leeward does not model; that of %1 m was used (--height).</source>
        <translation>Die Windressource hat mehrere Höhen, was Leeward nicht modelliert; verwendet wurde die Höhe %1 m (--height).</translation>
    </message>
    <message>
        <source>The resource spans more entries than the limit of %1.</source>
        <translation>Die Windressource umfasst mehr als die erlaubten %1 Einträge.</translation>
    </message>
    <message>
        <source>Leeward does not model a time series that varies over the site; all places were pooled.</source>
        <translation>Leeward modelliert keine Zeitreihe, die über den Standort variiert; alle Orte wurden zusammengefasst.</translation>
    </message>
    <message>
        <source>Leeward does not model a table of probabilities that varies with %1. Give Weibull parameters.</source>
        <translation>Leeward modelliert keine Wahrscheinlichkeitstabelle, die von %1 abhängt. Geben Sie Weibull-Parameter an.</translation>
    </message>
    <message>
        <source>Each direction was taken to stand for its whole sector.</source>
        <translation>Es wurde angenommen, dass jede Richtung für ihren ganzen Sektor steht.</translation>
    </message>
    <message>
        <source>The wind varies with %1, but the resource gives no x and y.</source>
        <translation>Der Wind hängt von %1 ab, die Windressource gibt aber x und y nicht an.</translation>
    </message>
    <message>
        <source>Points with gaps in their wind were left out.</source>
        <translation>Punkte mit Lücken in den Winddaten wurden weggelassen.</translation>
    </message>
    <message>
        <source>The sector probabilities do not sum to 1, and were scaled to a whole year at each point.</source>
        <translation>Die Sektorwahrscheinlichkeiten ergeben zusammen nicht 1 und wurden an jedem Punkt auf ein ganzes Jahr skaliert.</translation>
    </message>
    <message>
        <source>The file holds no points with wind.</source>
        <translation>Die Datei enthält keine Punkte mit Winddaten.</translation>
    </message>
    <message>
        <source>Leeward does not model a %1 that varies; its mean, %2, was used.</source>
        <translation>Leeward modelliert für %1 keine veränderlichen Werte; verwendet wurde das Mittel, %2.</translation>
    </message>
    <message>
        <source>Line %1: an alias refers to the value that holds it.</source>
        <translation>Zeile %1: Ein Alias verweist auf den Wert, der ihn enthält.</translation>
    </message>
    <message>
        <source>Line %1, !include %2</source>
        <translation>Zeile %1, !include %2</translation>
    </message>
    <message>
        <source>Line %1: aliases and includes repeat more values than the limit of %2.</source>
        <translation>Zeile %1: Aliase und Includes wiederholen mehr als die erlaubten %2 Werte.</translation>
    </message>
    <message>
        <source>Line %1: this is not valid YAML (%2).</source>
        <translation>Zeile %1: Dies ist kein gültiges YAML (%2).</translation>
    </message>
    <message>
        <source>The files include each other in a cycle.</source>
        <translation>Die Dateien binden einander im Kreis ein.</translation>
    </message>
    <message>
        <source>The includes are deeper than the limit of %1.</source>
        <translation>Die Includes sind tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1</source>
        <translation>Dies ist kein gültiges JSON: %1</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a list of %1</source>
        <translation>eine Liste der Länge %1</translation>
    </message>
    <message>
        <source>%1 is %2; it must be %3.</source>
        <translation>%1 ist %2; erwartet wird %3.</translation>
    </message>
    <message>
        <source>%1 is not a known key. The keys there are: %2.</source>
        <translation>%1 ist kein bekannter Schlüssel. Dort mögliche Schlüssel: %2.</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a list of probability, A and k for each sector</source>
        <translation>eine Liste mit Wahrscheinlichkeit, A und k für jeden Sektor</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a point [x, y]</source>
        <translation>ein Punkt [x, y]</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>%1 does not exist: the list has %2 items, counted from 0.</source>
        <translation>%1 gibt es nicht: Die Liste hat %2 Einträge, gezählt ab 0.</translation>
    </message>
    <message>
        <source>%1 is set as a whole and has no part %2.</source>
        <translation>%1 wird als Ganzes gesetzt und hat keinen Teil %2.</translation>
    </message>
    <message>
        <source>This is not a Leeward project: it has no format_version.</source>
        <translation>Dies ist kein Leeward-Projekt: format_version fehlt.</translation>
    </message>
    <message>
        <source>The project has format_version %1, but this Leeward knows only up to %2. Open it with a newer Leeward.</source>
        <translation>Das Projekt hat format_version %1, diese Leeward-Version kennt aber höchstens %2. Öffnen Sie es mit einer neueren Version.</translation>
    </message>
    <message>
        <source>1 or more</source>
        <translation>1 oder mehr</translation>
    </message>
    <message>
        <source>There is no column %1. The columns are: %2.</source>
        <translation>Es gibt keine Spalte %1. Vorhandene Spalten: %2.</translation>
    </message>
    <message>
        <source>x or longitude</source>
        <translation>x oder geogr. Länge</translation>
    </message>
    <message>
        <source>y or latitude</source>
        <translation>y oder geogr. Breite</translation>
    </message>
    <message>
        <source>Name of the outline</source>
        <translation>Name des Umrisses</translation>
    </message>
    <message>
        <source>Geometry (WKT)</source>
        <translation>Geometrie (WKT)</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>Rotor diameter</source>
        <translation>Rotordurchmesser</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Build stage</source>
        <translation>Bauabschnitt</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Wind direction</source>
        <translation>Windrichtung</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>Weibull A</source>
        <translation>Weibull-A</translation>
    </message>
    <message>
        <source>Weibull k</source>
        <translation>Weibull-k</translation>
    </message>
    <message>
        <source>Mean speed of the sector</source>
        <translation>Sektormittel (Wind)</translation>
    </message>
    <message>
        <source>Turbulence intensity</source>
        <translation>Turbulenzintensität</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Thrust coefficient</source>
        <translation>Schubbeiwert</translation>
    </message>
    <message>
        <source>Power coefficient</source>
        <translation>Leistungsbeiwert</translation>
    </message>
    <message>
        <source>%1 is not a quantity of this kind of table. The quantities are: %2.</source>
        <translation>%1 ist keine Größe dieser Tabellenart. Mögliche Größen: %2.</translation>
    </message>
    <message>
        <source>Columns %1 and %2 are both called %3. Choose one by its number (--column %4=%1).</source>
        <translation>Die Spalten %1 und %2 heißen beide %3. Wählen Sie eine über ihre Nummer (--column %4=%1).</translation>
    </message>
    <message>
        <source>No column is known to hold %1. Choose one (--column %1=TITLE) of: %2.</source>
        <translation>Für %1 wurde keine Spalte erkannt. Wählen Sie eine (--column %1=TITEL) aus: %2.</translation>
    </message>
    <message>
        <source>%1 in the title %2 is not a known unit. Choose the unit (--unit) if it is one.</source>
        <translation>%1 im Titel %2 ist keine bekannte Einheit. Wählen Sie die Einheit (--unit), falls es eine ist.</translation>
    </message>
    <message>
        <source>The file holds no rows of numbers, nor any other kind of data that Leeward reads.</source>
        <translation>Die Datei enthält weder Zeilen mit Zahlen noch andere Daten, die Leeward liest.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Line %1: %2 is ambiguous, since its comma may be a decimal mark or separate thousands. Choose the decimal mark (--decimal).</source>
        <translation>Zeile %1: %2 ist mehrdeutig, da das Komma Dezimalzeichen oder Tausendertrennzeichen sein kann. Wählen Sie das Dezimalzeichen (--decimal).</translation>
    </message>
    <message>
        <source>%1 in line %2 was read as %3; choose the decimal mark (--decimal) if that is wrong.</source>
        <translation>%1 in Zeile %2 wurde als %3 gelesen; wählen Sie das Dezimalzeichen (--decimal), falls das falsch ist.</translation>
    </message>
    <message>
        <source>Line %1 was passed over as a row of totals.</source>
        <translation>Zeile %1 wurde als Summenzeile übersprungen.</translation>
    </message>
    <message>
        <source>Line %1 has %2 values, but the header names only %3 columns.</source>
        <translation>Zeile %1 hat %2 Werte, die Kopfzeile nennt aber nur %3 Spalten.</translation>
    </message>
    <message>
        <source>The table has more rows than the limit of %1.</source>
        <translation>Die Tabelle hat mehr als die erlaubten %1 Zeilen.</translation>
    </message>
    <message>
        <source>Rows that start with # were passed over as comments: %1.</source>
        <translation>Zeilen, die mit # beginnen, wurden als Kommentare übersprungen: %1.</translation>
    </message>
    <message>
        <source>The text from line %1 on, %2, was passed over.</source>
        <translation>Der Text ab Zeile %1, %2, wurde übersprungen.</translation>
    </message>
    <message>
        <source>the other numbers have &quot;%1&quot; as their decimal mark</source>
        <translation>die übrigen Zahlen haben „%1“ als Dezimalzeichen</translation>
    </message>
    <message>
        <source>it must be a number</source>
        <translation>erwartet wird eine Zahl</translation>
    </message>
    <message>
        <source>Line %1: %2 is %3; %4.</source>
        <translation>Zeile %1: %2 ist %3; %4.</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Lines 3 to 5 of an .srw file must give each column&apos;s title, unit and height.</source>
        <translation>Die Zeilen 3 bis 5 einer .srw-Datei müssen Titel, Einheit und Höhe jeder Spalte angeben.</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Arbeitsmappe</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>The columns %1 do not show what this table holds. Say what it is (--as) and choose its columns (--column).</source>
        <translation>Die Spalten %1 lassen nicht erkennen, was diese Tabelle enthält. Geben Sie ihre Art an (--as) und wählen Sie ihre Spalten (--column).</translation>
    </message>
    <message>
        <source>This system cannot read text in %1. Save the file as UTF-8.</source>
        <translation>Dieses System kann Text in %1 nicht lesen. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file, nor any other kind that Leeward reads.</source>
        <translation>Dies ist weder eine Textdatei noch eine andere Dateiart, die Leeward liest.</translation>
    </message>
    <message>
        <source>The text is not UTF-8 and was read as Western European (Windows-1252).</source>
        <translation>Der Text ist nicht in UTF-8 und wurde als Westeuropäisch (Windows-1252) gelesen.</translation>
    </message>
    <message>
        <source>The text is not Base64.</source>
        <translation>Der Text ist nicht in Base64 codiert.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be a finite number.</source>
        <translation>%1 ist %2; erwartet wird eine endliche Zahl.</translation>
    </message>
    <message>
        <source>The curve has two values at %1 m/s, %2 and %3.</source>
        <translation>Die Kennlinie hat bei %1 m/s zwei Werte, %2 und %3.</translation>
    </message>
    <message>
        <source>The file gives no rotor diameter. Give one (--diameter).</source>
        <translation>Die Datei nennt keinen Rotordurchmesser. Geben Sie einen an (--diameter).</translation>
    </message>
    <message>
        <source>The file gives no rotor diameter; %1 m was estimated from the power curve. Give the true one (--diameter).</source>
        <translation>Die Datei nennt keinen Rotordurchmesser; aus der Leistungskurve wurden %1 m geschätzt. Geben Sie den tatsächlichen an (--diameter).</translation>
    </message>
    <message>
        <source>Negative power, which an idle turbine draws, was set to zero.</source>
        <translation>Negative Leistung, der Eigenbedarf einer stehenden WEA, wurde auf null gesetzt.</translation>
    </message>
    <message>
        <source>A power curve needs at least two rows, and some power.</source>
        <translation>Eine Leistungskurve braucht mindestens zwei Zeilen und eine Leistung über null.</translation>
    </message>
    <message>
        <source>The power curve ends at %1 m/s, so the turbine stops there.</source>
        <translation>Die Leistungskurve endet bei %1 m/s; dort schaltet die WEA also ab.</translation>
    </message>
    <message>
        <source>The power curve was taken to hold at an air density of %1 kg/m³.</source>
        <translation>Für die Leistungskurve wurde eine Luftdichte von %1 kg/m³ angenommen.</translation>
    </message>
    <message>
        <source>The file gives no hub height; %1 m was assumed (--height).</source>
        <translation>Die Datei nennt keine Nabenhöhe; angenommen wurden %1 m (--height).</translation>
    </message>
    <message>
        <source>The file gives no thrust coefficients; a typical curve for this rating and rotor stands in.</source>
        <translation>Die Datei nennt keine Schubbeiwerte; ersatzweise gilt eine typische Kennlinie für diese Nennleistung und diesen Rotor.</translation>
    </message>
    <message>
        <source>%1 has gaps, which were bridged by straight lines.</source>
        <translation>%1 hat Lücken, die linear überbrückt wurden.</translation>
    </message>
    <message>
        <source>Line %1: this is not valid XML (%2).</source>
        <translation>Zeile %1: Dies ist kein gültiges XML (%2).</translation>
    </message>
    <message>
        <source>The file has no WindTurbineGenerator with a PerformanceTable.</source>
        <translation>Die Datei enthält keinen WindTurbineGenerator mit einer PerformanceTable.</translation>
    </message>
    <message>
        <source>Line %1: %2 has no %3.</source>
        <translation>Zeile %1: In %2 fehlt %3.</translation>
    </message>
    <message>
        <source>%1 kg/m³</source>
        <translation>%1 kg/m³</translation>
    </message>
    <message>
        <source>There is no table %1; the file has %2.</source>
        <translation>Es gibt keine Tabelle %1; die Datei hat %2.</translation>
    </message>
    <message>
        <source>No table has the mode %1. The tables are: %2.</source>
        <translation>Keine Tabelle hat den Betriebsmodus %1. Vorhandene Tabellen: %2.</translation>
    </message>
    <message>
        <source>WAsP turbine</source>
        <translation>WAsP-Anlagendatei</translation>
    </message>
    <message>
        <source>Table %1 of %2 was read: %3.</source>
        <translation>Tabelle %1 von %2 wurde gelesen: %3.</translation>
    </message>
    <message>
        <source>Of the suggested hub heights, the first was taken: %1 m.</source>
        <translation>Von den vorgeschlagenen Nabenhöhen wurde die erste übernommen: %1 m.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>%1 is not a known unit. The units are: %2.</source>
        <translation>%1 ist keine bekannte Einheit. Mögliche Einheiten: %2.</translation>
    </message>
    <message>
        <source>Line %1: a sector has the frequency %2, A = %3 m/s and k = %4, which is no wind.</source>
        <translation>Zeile %1: Ein Sektor hat die Häufigkeit %2, A = %3 m/s und k = %4; das beschreibt keinen Wind.</translation>
    </message>
    <message>
        <source>WAsP resource grid</source>
        <translation>WAsP-Ressourcenkarte</translation>
    </message>
    <message>
        <source>Line %1: %2 is not a point, which has a label, 8 numbers and then 3 for each sector.</source>
        <translation>Zeile %1: %2 ist kein Punkt. Ein Punkt besteht aus einer Bezeichnung, 8 Zahlen und 3 weiteren je Sektor.</translation>
    </message>
    <message>
        <source>Line %1: the point has %2 sectors, but those before it have %3.</source>
        <translation>Zeile %1: Der Punkt hat %2 Sektoren, die vorherigen haben aber %3.</translation>
    </message>
    <message>
        <source>The header promises %1 points, but there are %2. Check that the file is complete.</source>
        <translation>Die Kopfzeile kündigt %1 Punkte an, es sind aber %2. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>Points without wind were left out: %1.</source>
        <translation>Punkte ohne Wind wurden weggelassen: %1.</translation>
    </message>
    <message>
        <source>The file has points at %1 heights; only the %2 at %3 m were read. The import can choose another height.</source>
        <translation>Die Datei hat Punkte in %1 Höhen; nur die %2 in %3 m wurden gelesen. Beim Import lässt sich eine andere Höhe wählen.</translation>
    </message>
    <message>
        <source>The wind of the file&apos;s one point was taken to hold over the whole site.</source>
        <translation>Der Wind am einzigen Punkt der Datei wurde für den ganzen Standort übernommen.</translation>
    </message>
    <message>
        <source>it must be 0 or more</source>
        <translation>erwartet wird 0 oder mehr</translation>
    </message>
    <message>
        <source>Each direction&apos;s frequencies make a whole by themselves, so the table does not say how often each direction occurs. Multiply them by the directions&apos; frequencies.</source>
        <translation>Die Häufigkeiten jeder Richtung ergeben für sich ein Ganzes; die Tabelle sagt also nicht, wie oft jede Richtung vorkommt. Multiplizieren Sie sie mit den Häufigkeiten der Richtungen.</translation>
    </message>
    <message>
        <source>The table was read as a matrix of %1 directions by %2 speeds, each the center of its bin.</source>
        <translation>Die Tabelle wurde als Matrix aus %1 Richtungen und %2 Geschwindigkeiten gelesen, jeweils als Klassenmitten.</translation>
    </message>
    <message>
        <source>The frequencies sum to %1; the sum must be above 0.</source>
        <translation>Die Häufigkeiten ergeben zusammen %1; die Summe muss über 0 liegen.</translation>
    </message>
    <message>
        <source>The frequencies sum to %1, which is neither 1 nor 100. They were scaled to a whole year; check that no rows are missing.</source>
        <translation>Die Häufigkeiten ergeben zusammen %1, also weder 1 noch 100. Sie wurden auf ein ganzes Jahr skaliert; prüfen Sie, ob Zeilen fehlen.</translation>
    </message>
    <message>
        <source>The frequencies sum to %1 and were scaled to a whole year.</source>
        <translation>Die Häufigkeiten ergeben zusammen %1 und wurden auf ein ganzes Jahr skaliert.</translation>
    </message>
    <message>
        <source>Only %1 of %2 sectors are listed; no wind was assumed from the others.</source>
        <translation>Nur %1 von %2 Sektoren sind aufgeführt; aus den übrigen wurde kein Wind angenommen.</translation>
    </message>
    <message>
        <source>Some rows repeat a direction and speed; their frequencies were added.</source>
        <translation>Einige Zeilen wiederholen Richtung und Geschwindigkeit; ihre Häufigkeiten wurden addiert.</translation>
    </message>
    <message>
        <source>The rows for 360° repeat those for 0° and were dropped.</source>
        <translation>Die Zeilen für 360° wiederholen die für 0° und wurden verworfen.</translation>
    </message>
    <message>
        <source>The directions of Weibull sectors must be evenly spaced around the compass.</source>
        <translation>Die Richtungen von Weibull-Sektoren müssen gleichmäßig über den Vollkreis verteilt sein.</translation>
    </message>
    <message>
        <source>The directions do not divide the compass into sectors, so the wind was taken to blow from exactly those.</source>
        <translation>Die Richtungen teilen den Vollkreis nicht in Sektoren; daher wurde angenommen, dass der Wind genau aus ihnen weht.</translation>
    </message>
    <message>
        <source>The sector at %1° is given twice, with different values.</source>
        <translation>Der Sektor bei %1° ist zweimal angegeben, mit verschiedenen Werten.</translation>
    </message>
    <message>
        <source>The directions run from -180° to 180°, and were taken to count clockwise from north.</source>
        <translation>Die Richtungen reichen von -180° bis 180° und wurden im Uhrzeigersinn ab Nord gezählt.</translation>
    </message>
    <message>
        <source>None of the %1 records has both a wind speed from 0 to %2 m/s and a direction from 0° to 360°.</source>
        <translation>Keiner der %1 Datensätze hat sowohl eine Windgeschwindigkeit von 0 bis %2 m/s als auch eine Richtung von 0° bis 360°.</translation>
    </message>
    <message>
        <source>The number of sectors is %1; it must be from 1 to 360.</source>
        <translation>Die Anzahl der Sektoren ist %1; sie muss zwischen 1 und 360 liegen.</translation>
    </message>
    <message>
        <source>Records with gaps or flags such as -999 were dropped: %1 of %2.</source>
        <translation>Datensätze mit Lücken oder Fehlwerten wie -999 wurden verworfen: %1 von %2.</translation>
    </message>
    <message>
        <source>The file gives the wind at %1 m, but it was taken to hold at %2 m, as asked.</source>
        <translation>Die Datei gibt den Wind in %1 m Höhe an; wie gewünscht wurde er aber für %2 m übernommen.</translation>
    </message>
    <message>
        <source>The file states no height; the wind was taken to hold at the hub height, %1 m.</source>
        <translation>Die Datei nennt keine Höhe; der Wind wurde für die Nabenhöhe, %1 m, übernommen.</translation>
    </message>
    <message>
        <source>The file states no shear; an exponent of %1 was assumed to carry the wind from %2 m to the hubs.</source>
        <translation>Die Datei nennt keine Windscherung; zur Umrechnung von %2 m auf Nabenhöhe wurde ein Höhenexponent von %1 angenommen.</translation>
    </message>
    <message>
        <source>No turbulence intensity was read; %1% was assumed.</source>
        <translation>Es wurde keine Turbulenzintensität gelesen; angenommen wurden %1&#xa0;%.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>There are %1 frequencies for %2 sectors.</source>
        <translation>Es gibt %1 Häufigkeiten für %2 Sektoren.</translation>
    </message>
    <message>
        <source>A frequency is %1; it must be 0 or more.</source>
        <translation>Eine Häufigkeit ist %1; erwartet wird 0 oder mehr.</translation>
    </message>
    <message>
        <source>A .tab file gives two coordinates and the height here, but there are %1 numbers.</source>
        <translation>Eine .tab-Datei nennt hier zwei Koordinaten und die Höhe, es sind aber %1 Zahlen.</translation>
    </message>
    <message>
        <source>A .tab file gives the number of sectors, the speed factor and the direction offset here.</source>
        <translation>Eine .tab-Datei nennt hier die Anzahl der Sektoren, den Geschwindigkeitsfaktor und den Richtungsversatz.</translation>
    </message>
    <message>
        <source>The speed factor is %1; it must be above 0.</source>
        <translation>Der Geschwindigkeitsfaktor ist %1; er muss über 0 liegen.</translation>
    </message>
    <message>
        <source>The type flag is %1; only type 0 is documented, and only that can be read.</source>
        <translation>Die Typkennung ist %1; nur Typ 0 ist dokumentiert und lässt sich lesen.</translation>
    </message>
    <message>
        <source>WAsP wind climate</source>
        <translation>WAsP-Windklima</translation>
    </message>
    <message>
        <source>The speed %1 follows %2, but the bins&apos; upper edges must ascend.</source>
        <translation>Die Geschwindigkeit %1 folgt auf %2, die Klassenobergrenzen müssen aber aufsteigen.</translation>
    </message>
    <message>
        <source>Some sectors&apos; speed frequencies do not sum to 1000 and were scaled. Check that the file is complete.</source>
        <translation>Die Klassenhäufigkeiten einiger Sektoren ergeben zusammen nicht 1000 und wurden skaliert. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>The file holds no wind: it has no speed bins, or all frequencies are zero.</source>
        <translation>Die Datei enthält keinen Wind: Sie hat keine Geschwindigkeitsklassen, oder alle Häufigkeiten sind null.</translation>
    </message>
    <message>
        <source>The speed factor of %1 and the direction offset of %2° were applied.</source>
        <translation>Der Geschwindigkeitsfaktor %1 und der Richtungsversatz von %2° wurden angewendet.</translation>
    </message>
    <message>
        <source>Speeds were converted to m/s, at %1 m/s a unit.</source>
        <translation>Die Geschwindigkeiten wurden mit %1 m/s je Einheit in m/s umgerechnet.</translation>
    </message>
    <message>
        <source>it must be a direction from 0° to 360°</source>
        <translation>erwartet wird eine Richtung von 0° bis 360°</translation>
    </message>
    <message>
        <source>The sectors were taken to run clockwise, the first centered on north.</source>
        <translation>Es wurde angenommen, dass die Sektoren im Uhrzeigersinn folgen und die Mitte des ersten im Norden liegt.</translation>
    </message>
    <message>
        <source>The table gives only mean speeds; a Weibull k of 2 was assumed.</source>
        <translation>Die Tabelle nennt nur mittlere Geschwindigkeiten; angenommen wurde ein Weibull-k von 2.</translation>
    </message>
    <message>
        <source>it must be at least 0.1</source>
        <translation>erwartet wird mindestens 0,1</translation>
    </message>
    <message>
        <source>it must be a speed of 0 or more</source>
        <translation>erwartet wird eine Geschwindigkeit ab 0</translation>
    </message>
    <message>
        <source>The table has no titles, and its numbers do not show which wind it holds. A matrix needs a distinct direction or speed at the head of every row and column. For a list, choose the columns by number (--column speed=1).</source>
        <translation>Die Tabelle hat keine Titel, und ihre Zahlen lassen nicht erkennen, welche Winddaten sie enthält. Eine Matrix braucht am Anfang jeder Zeile und Spalte eine eigene Richtung oder Geschwindigkeit. Wählen Sie bei einer Liste die Spalten über ihre Nummer (--column speed=1).</translation>
    </message>
    <message>
        <source>No column of frequencies was found, so the rows were read as a time series. If the table is a rose, choose that column (--column frequency=TITLE).</source>
        <translation>Es wurde keine Spalte mit Häufigkeiten gefunden; die Zeilen wurden daher als Zeitreihe gelesen. Ist die Tabelle eine Windrose, wählen Sie diese Spalte (--column frequency=TITEL).</translation>
    </message>
    <message>
        <source>Add-remove-move greedy (ADREMOG)</source>
        <translation>Add-Remove-Move-Greedy (ADREMOG)</translation>
    </message>
    <message>
        <source>Places and moves greedily on wake losses averaged beforehand (Thomas et al. 2023).</source>
        <translation>Setzt und verschiebt WEA nach dem Greedy-Prinzip anhand vorab gemittelter Nachlaufverluste (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>Evolution strategy (CMA-ES)</source>
        <translation>Evolutionsstrategie (CMA-ES)</translation>
    </message>
    <message>
        <source>Samples whole layouts from a distribution that it adapts (Thomas et al. 2023).</source>
        <translation>Zieht ganze Layouts aus einer Verteilung, die laufend angepasst wird (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>The layouts in a generation. 0 takes the usual number.</source>
        <translation>Die Zahl der Layouts einer Generation. Bei 0 gilt die übliche Zahl.</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>The length of one start. 0 scales the paper&apos;s to the farm.</source>
        <translation>Die Länge eines Starts. Bei 0 wird der Wert der Veröffentlichung auf den Park skaliert.</translation>
    </message>
    <message>
        <source>Discrete exploration (DEBO)</source>
        <translation>Diskrete Exploration (DEBO)</translation>
    </message>
    <message>
        <source>Places greedily from the border, then searches ever finer squares (Thomas et al. 2023).</source>
        <translation>Setzt WEA nach dem Greedy-Prinzip vom Rand her und durchsucht dann immer feinere Quadrate (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>Steps to a side</source>
        <translation>Schritte je Seite</translation>
    </message>
    <message>
        <source>The places that are tried to each side of a turbine.</source>
        <translation>Die Zahl der Positionen, die zu jeder Seite einer WEA erprobt werden.</translation>
    </message>
    <message>
        <source>Shrink factor</source>
        <translation>Schrumpffaktor</translation>
    </message>
    <message>
        <source>The side of each square as a share of the last one&apos;s.</source>
        <translation>Die Seitenlänge jedes Quadrats als Anteil der vorherigen.</translation>
    </message>
    <message>
        <source>Discrete perturbation (DPA)</source>
        <translation>Diskrete Störung (DPA)</translation>
    </message>
    <message>
        <source>Perturbs many turbines at once and moves back those that lose (Thomas et al. 2023).</source>
        <translation>Versetzt viele WEA zugleich und setzt die zurück, die verlieren (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>With both bounds at 0, turbines keep their hub height.</source>
        <translation>Sind beide Grenzen 0, behalten die WEA ihre Nabenhöhe.</translation>
    </message>
    <message>
        <source>With both bounds at 0, turbines keep their rotor. Power follows the swept area.</source>
        <translation>Sind beide Grenzen 0, behalten die WEA ihren Rotor. Die Leistung folgt der Rotorfläche.</translation>
    </message>
    <message>
        <source>Extended pattern search</source>
        <translation>Erweiterte Mustersuche</translation>
    </message>
    <message>
        <source>Steps and pops turbines, and can size each tower and rotor (DuPont and Cagan 2013).</source>
        <translation>Bewegt WEA in Schritten und Sprüngen und kann jeden Turm und Rotor bemessen (DuPont und Cagan 2013).</translation>
    </message>
    <message>
        <source>Least hub height (m)</source>
        <translation>Min. Nabenhöhe (m)</translation>
    </message>
    <message>
        <source>Greatest hub height (m)</source>
        <translation>Max. Nabenhöhe (m)</translation>
    </message>
    <message>
        <source>Least rotor radius (m)</source>
        <translation>Min. Rotorradius (m)</translation>
    </message>
    <message>
        <source>Greatest rotor radius (m)</source>
        <translation>Max. Rotorradius (m)</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größenstufen</translation>
    </message>
    <message>
        <source>The evenly spaced heights, and radii, to choose from.</source>
        <translation>Die Zahl der gleichmäßig gestuften Höhen und Radien, die zur Wahl stehen.</translation>
    </message>
    <message>
        <source>Tip clearance (m)</source>
        <translation>Bodenfreiheit (m)</translation>
    </message>
    <message>
        <source>The least height of a resized turbine&apos;s blades above the ground.</source>
        <translation>Die Mindesthöhe der Blattspitzen einer neu bemessenen WEA über Grund.</translation>
    </message>
    <message>
        <source>Turbines popped</source>
        <translation>Springende WEA</translation>
    </message>
    <message>
        <source>The worst turbines that try random places after each step size.</source>
        <translation>Die Zahl der schlechtesten WEA, die nach jeder Schrittweite zufällige Positionen erproben.</translation>
    </message>
    <message>
        <source>Places for each pop</source>
        <translation>Versuche je Sprung</translation>
    </message>
    <message>
        <source>The random places that a popped turbine tries.</source>
        <translation>Die Zahl der zufälligen Positionen, die eine springende WEA erprobt.</translation>
    </message>
    <message>
        <source>Genetic boundary and grid</source>
        <translation>Genetisch, Rand und Raster</translation>
    </message>
    <message>
        <source>Breeds a ring along the boundary around a grid, and their counts (Stanley et al. 2021).</source>
        <translation>Entwickelt einen Ring entlang der Grenze um ein Raster, samt der Anzahl in beiden (Stanley et al. 2021).</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Mutationsrate</translation>
    </message>
    <message>
        <source>The chance that a child&apos;s bit flips.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Bit eines Nachkommen kippt.</translation>
    </message>
    <message>
        <source>Genetic, on coordinates</source>
        <translation>Genetisch, auf Koordinaten</translation>
    </message>
    <message>
        <source>Breeds the turbines&apos; own coordinates (Wang 2019).</source>
        <translation>Entwickelt die Koordinaten der WEA selbst (Wang 2019).</translation>
    </message>
    <message>
        <source>Crossover rate</source>
        <translation>Kreuzungsrate</translation>
    </message>
    <message>
        <source>The share of children that have two parents.</source>
        <translation>Der Anteil der Nachkommen mit zwei Eltern.</translation>
    </message>
    <message>
        <source>The chance that a child&apos;s turbine moves. No more than two do, on average.</source>
        <translation>Die Wahrscheinlichkeit, dass sich eine WEA eines Nachkommen verschiebt. Im Mittel sind es höchstens zwei.</translation>
    </message>
    <message>
        <source>Genetic, on a grid</source>
        <translation>Genetisch, auf Raster</translation>
    </message>
    <message>
        <source>Breeds which places of a grid hold a turbine (Stanley et al. 2021, Wang 2019).</source>
        <translation>Entwickelt die Belegung der Rasterplätze mit WEA (Stanley et al. 2021, Wang 2019).</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutation</translation>
    </message>
    <message>
        <source>The bits that mutation flips in a child, on average.</source>
        <translation>Die mittlere Zahl der Bits, die bei einem Nachkommen durch Mutation kippen.</translation>
    </message>
    <message>
        <source>Genetic, then SQP</source>
        <translation>Genetisch, dann SQP</translation>
    </message>
    <message>
        <source>Breeds each region&apos;s share of the turbines, then follows gradients (Thomas et al. 2023).</source>
        <translation>Entwickelt den Anteil jeder Fläche an den WEA und folgt dann den Gradienten (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>The most generations before SQP takes over.</source>
        <translation>Die Höchstzahl der Generationen, bevor SQP übernimmt.</translation>
    </message>
    <message>
        <source>Greedy</source>
        <translation>Greedy</translation>
    </message>
    <message>
        <source>Adds one turbine at a time where it gains most (Stanley et al. 2021).</source>
        <translation>Setzt eine WEA nach der anderen dorthin, wo sie am meisten bringt (Stanley et al. 2021).</translation>
    </message>
    <message>
        <source>A grid cell of %1 m is too small for this site. It must be at least %2 m.</source>
        <translation>Eine Rasterweite von %1 m ist für diesen Standort zu klein. Sie muss mindestens %2 m betragen.</translation>
    </message>
    <message>
        <source>A grid cell of %1 m leaves %2 places for %3 turbines. Choose a smaller one.</source>
        <translation>Eine Rasterweite von %1 m lässt %2 Plätze für %3 WEA. Wählen Sie eine kleinere.</translation>
    </message>
    <message>
        <source>This method needs gradients, and a top-hat wake has none. Choose a Gaussian wake model or another method.</source>
        <translation>Dieses Verfahren braucht Gradienten, und ein Nachlauf mit Rechteckprofil hat keine. Wählen Sie ein Gauß-Nachlaufmodell oder ein anderes Verfahren.</translation>
    </message>
    <message>
        <source>The parameters &quot;least_%1&quot; and &quot;most_%1&quot; are %2 and %3. Set both to 0, or to a range from 1 m up.</source>
        <translation>Die Parameter „least_%1“ und „most_%1“ sind %2 und %3. Setzen Sie beide auf 0 oder auf einen Bereich ab 1 m.</translation>
    </message>
    <message>
        <source>A rotor radius of %1 m on a hub height of %2 m leaves less than the tip clearance of %3 m.</source>
        <translation>Ein Rotorradius von %1 m bei einer Nabenhöhe von %2 m unterschreitet die Bodenfreiheit von %3 m.</translation>
    </message>
    <message>
        <source>Regular rows</source>
        <translation>Regelmäßige Reihen</translation>
    </message>
    <message>
        <source>On candidate places</source>
        <translation>Auf vorgegebenen Plätzen</translation>
    </message>
    <message>
        <source>Along gradients</source>
        <translation>Mit Gradienten</translation>
    </message>
    <message>
        <source>On coordinates, without gradients</source>
        <translation>Auf Koordinaten, ohne Gradienten</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Starts</translation>
    </message>
    <message>
        <source>The most independent starts, of which the best counts. 0 fills the budget.</source>
        <translation>Die Höchstzahl unabhängiger Starts, von denen der beste zählt. Bei 0 wird das Rechenbudget ausgeschöpft.</translation>
    </message>
    <message>
        <source>Grid cell (m)</source>
        <translation>Rasterweite (m)</translation>
    </message>
    <message>
        <source>The distance between candidate places. 0 scales the paper&apos;s to the site.</source>
        <translation>Der Abstand der möglichen Plätze. Bei 0 wird der Wert der Veröffentlichung auf den Standort skaliert.</translation>
    </message>
    <message>
        <source>0 takes the paper&apos;s, or a smaller one if the budget is short.</source>
        <translation>Bei 0 gilt der Wert der Veröffentlichung, bei knappem Rechenbudget ein kleinerer.</translation>
    </message>
    <message>
        <source>Draws for each start</source>
        <translation>Ziehungen je Start</translation>
    </message>
    <message>
        <source>Each start is the best of this many random layouts. The paper draws one.</source>
        <translation>Jeder Start ist das beste von so vielen zufälligen Layouts. Die Veröffentlichung zieht nur eines.</translation>
    </message>
    <message>
        <source>Wind directions</source>
        <translation>Windrichtungen</translation>
    </message>
    <message>
        <source>Gradients are taken on a rose of at most this many directions.</source>
        <translation>Die Gradienten werden mit einer Windrose aus höchstens so vielen Richtungen berechnet.</translation>
    </message>
    <message>
        <source>Turbines moved at once</source>
        <translation>WEA je Block</translation>
    </message>
    <message>
        <source>Larger farms are optimized in blocks of this many, in turn. 0 picks the fastest.</source>
        <translation>Größere Parks werden reihum in Blöcken dieser Größe optimiert. Bei 0 wird die schnellste gewählt.</translation>
    </message>
    <message>
        <source>Generalized pattern search</source>
        <translation>Verallgemeinerte Mustersuche</translation>
    </message>
    <message>
        <source>Polls steps along the axes, from a start with a full boundary (Thomas et al. 2023).</source>
        <translation>Erprobt Schritte entlang der Achsen, ausgehend von einem voll besetzten Rand (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>Pseudo-gradients</source>
        <translation>Pseudogradienten</translation>
    </message>
    <message>
        <source>Pushes turbines out of each other&apos;s wakes, from many hexagonal starts (Thomas et al. 2023).</source>
        <translation>Schiebt WEA aus den Nachläufen der anderen, ausgehend von vielen Sechseckrastern (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>The most steps from one start.</source>
        <translation>Die Höchstzahl der Schritte je Start.</translation>
    </message>
    <message>
        <source>Margin of the start</source>
        <translation>Überstand am Start</translation>
    </message>
    <message>
        <source>How far the first grid reaches beyond the site, in mean distances between turbines. More puts more on the edge.</source>
        <translation>Wie weit das erste Raster über den Standort hinausreicht, in mittleren WEA-Abständen. Ein größerer Wert setzt mehr WEA an den Rand.</translation>
    </message>
    <message>
        <source>Lane bearing (°)</source>
        <translation>Gassenrichtung (°)</translation>
    </message>
    <message>
        <source>The compass bearing of the rows and the lanes between them. -1 leaves it free.</source>
        <translation>Die Kompassrichtung der Reihen und der Gassen dazwischen. Bei -1 bleibt sie frei.</translation>
    </message>
    <message>
        <source>Least lane width (m)</source>
        <translation>Min. Gassenbreite (m)</translation>
    </message>
    <message>
        <source>The least distance between two rows, from hub line to hub line.</source>
        <translation>Der Mindestabstand zweier Reihen, von Nabenlinie zu Nabenlinie.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Straight, evenly spaced rows with lanes between them (Stanley and Ning 2019).</source>
        <translation>Gerade Reihen in gleichem Abstand, mit Gassen dazwischen (Stanley und Ning 2019).</translation>
    </message>
    <message>
        <source>Boundary and grid</source>
        <translation>Rand und Raster</translation>
    </message>
    <message>
        <source>A ring of turbines along the boundary around straight rows (Stanley and Ning 2019).</source>
        <translation>Ein Ring aus WEA entlang der Grenze um gerade Reihen (Stanley und Ning 2019).</translation>
    </message>
    <message>
        <source>Share on the boundary</source>
        <translation>Anteil am Rand</translation>
    </message>
    <message>
        <source>The share of the turbines in the ring, as far as the site allows.</source>
        <translation>Der Anteil der WEA im Ring, soweit der Standort es zulässt.</translation>
    </message>
    <message>
        <source>Sequential quadratic programming</source>
        <translation>Sequentielle quadratische Programmierung</translation>
    </message>
    <message>
        <source>Follows exact gradients from many random starts (Stanley and Ning 2019).</source>
        <translation>Folgt exakten Gradienten von vielen zufälligen Starts aus (Stanley und Ning 2019).</translation>
    </message>
    <message>
        <source>SQP with wake expansion</source>
        <translation>SQP mit Nachlaufaufweitung</translation>
    </message>
    <message>
        <source>Follows gradients while widened wakes narrow to their true width (Thomas et al. 2023).</source>
        <translation>Folgt den Gradienten, während verbreiterte Nachläufe auf ihre wahre Breite schrumpfen (Thomas et al. 2023).</translation>
    </message>
    <message>
        <source>First widening</source>
        <translation>Erste Verbreiterung</translation>
    </message>
    <message>
        <source>The factor on the wakes&apos; width in the first step.</source>
        <translation>Der Faktor auf die Breite der Nachläufe im ersten Schritt.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>The optimizations from the first widening down to none.</source>
        <translation>Die Zahl der Optimierungen von der ersten Verbreiterung bis zur wahren Breite.</translation>
    </message>
    <message>
        <source>Repeated sweep</source>
        <translation>Wiederholter Durchlauf</translation>
    </message>
    <message>
        <source>Switches and trades neighboring places until nothing gains (Stanley et al. 2021).</source>
        <translation>Belegt, räumt und tauscht benachbarte Plätze, bis sich nichts mehr verbessert (Stanley et al. 2021).</translation>
    </message>
    <message>
        <source>Simulated annealing</source>
        <translation>Simulated Annealing</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Empfohlen</translation>
    </message>
    <message>
        <source>Handles every model, constraint and objective, and picks the count.</source>
        <translation>Eignet sich für jedes Modell, jede Vorgabe und jedes Ziel und wählt auch die Anzahl.</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot;. Choose from: %2.</source>
        <translation>Es gibt kein Verfahren „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; takes no parameters, but was given &quot;%2&quot;.</source>
        <translation>Das Verfahren „%1“ hat keine Parameter, erhielt aber „%2“.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; has no parameter &quot;%2&quot;. It has: %3.</source>
        <translation>Das Verfahren „%1“ hat keinen Parameter „%2“. Seine Parameter: %3.</translation>
    </message>
    <message>
        <source>The parameter &quot;%1&quot; is %2, but must be from %3 to %4.</source>
        <translation>Der Parameter „%1“ ist %2, muss aber zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>The parameter &quot;%1&quot; is %2, but must be a whole number.</source>
        <translation>Der Parameter „%1“ ist %2, muss aber eine ganze Zahl sein.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; found no layout of its form that keeps the constraints. Ask for fewer turbines, loosen its parameters, or choose another method.</source>
        <translation>Das Verfahren „%1“ fand kein Layout seiner Form, das die Vorgaben einhält. Verlangen Sie weniger WEA, lockern Sie seine Parameter oder wählen Sie ein anderes Verfahren.</translation>
    </message>
    <message>
        <source>No feasible layout was found. %1</source>
        <translation>Es wurde kein zulässiges Layout gefunden. %1</translation>
    </message>
    <message>
        <source>Too many turbines for the site: %1 do not fit on its %2 km² at a spacing of %3 m. The most that could be placed is %4.</source>
        <translation>Zu viele WEA für den Standort: %1 passen bei einem Abstand von %3 m nicht auf seine %2 km². Platzieren ließen sich höchstens %4.</translation>
    </message>
    <message>
        <source>The project has no turbine type. Choose one from the library or import one.</source>
        <translation>Das Projekt hat keinen WEA-Typ. Wählen Sie einen aus der Bibliothek oder importieren Sie einen.</translation>
    </message>
    <message>
        <source>A pinned turbine breaks the constraints, so no layout can keep them. %1</source>
        <translation>Eine fixierte WEA verletzt die Vorgaben; daher kann kein Layout sie einhalten. %1</translation>
    </message>
    <message>
        <source>There are no turbines to optimize. Place some, or say how many to place.</source>
        <translation>Es gibt keine WEA zu optimieren. Setzen Sie welche oder geben Sie an, wie viele gesetzt werden sollen.</translation>
    </message>
    <message>
        <source>%1 turbines are pinned, but the farm may have %2 at most.</source>
        <translation>%1 WEA sind fixiert, der Park darf aber höchstens %2 haben.</translation>
    </message>
    <message>
        <source>%1 turbines exceed the cap of %2 MW. Raise the cap, or allow fewer turbines.</source>
        <translation>%1 WEA überschreiten die maximale Parkleistung von %2 MW. Erhöhen Sie diese oder lassen Sie weniger WEA zu.</translation>
    </message>
    <message>
        <source>The wind rose&apos;s probabilities sum to %1%, and are used as they stand.</source>
        <translation>Die Wahrscheinlichkeiten der Windrose ergeben zusammen %1&#xa0;% und werden unverändert verwendet.</translation>
    </message>
    <message>
        <source>The curves of &quot;%1&quot; are approximate: they come from headline figures.</source>
        <translation>Die Kennlinien von „%1“ sind genähert: Sie wurden aus Eckdaten erzeugt.</translation>
    </message>
    <message>
        <source>Turbines beyond the resource grid take the wind of its nearest nodes: %1 of %2 do.</source>
        <translation>WEA außerhalb der Ressourcenkarte erhalten den Wind der nächsten Rasterpunkte; das betrifft %1 von %2.</translation>
    </message>
    <message>
        <source>The site has no region, so no boundary is checked.</source>
        <translation>Der Standort hat keine Fläche; daher wird keine Grenze geprüft.</translation>
    </message>
    <message>
        <source>Turbine %1 is outside the site, whose regions enclose no area.</source>
        <translation>WEA %1 steht außerhalb des Standorts, dessen Flächen kein Gebiet umschließen.</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m outside the site.</source>
        <translation>WEA %1 steht %2 m außerhalb des Standorts.</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m into the boundary setback.</source>
        <translation>WEA %1 unterschreitet den Abstand zur Standortgrenze um %2 m.</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m into the ground that &quot;%3&quot; excludes.</source>
        <translation>WEA %1 steht %2 m tief im Ausschlussbereich von „%3“.</translation>
    </message>
    <message>
        <source>Turbines %1 and %2 are %3 m too close to each other.</source>
        <translation>WEA %1 und %2 stehen %3 m zu dicht beieinander.</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m too close to the neighbors&apos; turbine %3.</source>
        <translation>WEA %1 steht %2 m zu dicht an der Nachbar-WEA %3.</translation>
    </message>
    <message>
        <source>The farm has %1 turbines, but should have %2.</source>
        <translation>Der Park hat %1 WEA, soll aber %2 haben.</translation>
    </message>
    <message>
        <source>The farm has %1 turbines, but should have %2 to %3.</source>
        <translation>Der Park hat %1 WEA, soll aber %2 bis %3 haben.</translation>
    </message>
    <message>
        <source>The farm&apos;s %1 MW exceed the cap of %2 MW.</source>
        <translation>Die %1 MW des Parks überschreiten die maximale Parkleistung von %2 MW.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 ist %2, muss aber zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>%1 of %2 follows %3, but they must ascend.</source>
        <translation>%1 ist %2 und folgt auf %3, die Werte müssen aber aufsteigen.</translation>
    </message>
    <message>
        <source>a coordinate in meters</source>
        <translation>Eine Koordinate in Metern</translation>
    </message>
    <message>
        <source>an outline has %1 vertices, but needs at least %2.</source>
        <translation>Ein Umriss hat %1 Eckpunkte, braucht aber mindestens %2.</translation>
    </message>
    <message>
        <source>a curve has %1 speeds and %2 values, but needs as many of each, and at least one.</source>
        <translation>Eine Kennlinie hat %1 Geschwindigkeiten und %2 Werte, braucht aber von beiden gleich viele und mindestens ein Paar.</translation>
    </message>
    <message>
        <source>a wind speed in m/s</source>
        <translation>Eine Windgeschwindigkeit in m/s</translation>
    </message>
    <message>
        <source>Region &quot;%1&quot;</source>
        <translation>Fläche „%1“</translation>
    </message>
    <message>
        <source>Exclusion &quot;%1&quot;</source>
        <translation>Ausschlussfläche „%1“</translation>
    </message>
    <message>
        <source>the buffer in meters</source>
        <translation>Der Puffer in Metern</translation>
    </message>
    <message>
        <source>the stage</source>
        <translation>Der Bauabschnitt</translation>
    </message>
    <message>
        <source>the radius in meters</source>
        <translation>Der Radius in Metern</translation>
    </message>
    <message>
        <source>a line can be neither a region nor have holes.</source>
        <translation>Eine Linie kann weder eine Fläche sein noch Aussparungen haben.</translation>
    </message>
    <message>
        <source>a sector&apos;s probability</source>
        <translation>Die Wahrscheinlichkeit eines Sektors</translation>
    </message>
    <message>
        <source>a Weibull A in m/s</source>
        <translation>Ein Weibull-A in m/s</translation>
    </message>
    <message>
        <source>a Weibull k</source>
        <translation>Ein Weibull-k</translation>
    </message>
    <message>
        <source>the first direction</source>
        <translation>Die erste Richtung</translation>
    </message>
    <message>
        <source>the number of sectors</source>
        <translation>Die Anzahl der Sektoren</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>Eine Richtung</translation>
    </message>
    <message>
        <source>the table lists both 0 and 360 degrees, which are one direction.</source>
        <translation>Die Tabelle enthält sowohl 0 als auch 360 Grad, also zweimal dieselbe Richtung.</translation>
    </message>
    <message>
        <source>the table has %1 rows for %2 directions.</source>
        <translation>Die Tabelle hat %1 Zeilen für %2 Richtungen.</translation>
    </message>
    <message>
        <source>a row of the table has %1 values for %2 speeds.</source>
        <translation>Eine Zeile der Tabelle hat %1 Werte für %2 Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>a probability</source>
        <translation>Eine Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>the grid has %1 sector entries for %2 nodes of %3 sectors.</source>
        <translation>Die Ressourcenkarte hat %1 Sektoreinträge für %2 Rasterpunkte mit je %3 Sektoren.</translation>
    </message>
    <message>
        <source>a power in kW</source>
        <translation>Eine Leistung in kW</translation>
    </message>
    <message>
        <source>a power coefficient</source>
        <translation>Ein Leistungsbeiwert</translation>
    </message>
    <message>
        <source>the cut-out speed in m/s</source>
        <translation>Die Abschaltwindgeschwindigkeit in m/s</translation>
    </message>
    <message>
        <source>the rated speed in m/s</source>
        <translation>Die Nennwindgeschwindigkeit in m/s</translation>
    </message>
    <message>
        <source>the cut-in speed in m/s</source>
        <translation>Die Einschaltwindgeschwindigkeit in m/s</translation>
    </message>
    <message>
        <source>the speed of zero power in m/s</source>
        <translation>Der Nullpunkt der Leistungskurve in m/s</translation>
    </message>
    <message>
        <source>the blend in m/s</source>
        <translation>Die Eckenrundung in m/s</translation>
    </message>
    <message>
        <source>there are %1 turbines, but the limit is %2.</source>
        <translation>Es gibt %1 WEA, erlaubt sind aber höchstens %2.</translation>
    </message>
    <message>
        <source>%1, turbine &quot;%2&quot;</source>
        <translation>%1, WEA „%2“</translation>
    </message>
    <message>
        <source>each turbine needs an id of its own.</source>
        <translation>Jede WEA braucht eine eigene ID.</translation>
    </message>
    <message>
        <source>the project has no turbine type &quot;%1&quot;.</source>
        <translation>Das Projekt hat keinen WEA-Typ „%1“.</translation>
    </message>
    <message>
        <source>the hub height in meters</source>
        <translation>Die Nabenhöhe in Metern</translation>
    </message>
    <message>
        <source>the rotor diameter in meters</source>
        <translation>Der Rotordurchmesser in Metern</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>the outlines have %1 vertices, but the limit is %2.</source>
        <translation>Die Umrisse haben %1 Eckpunkte, erlaubt sind aber höchstens %2.</translation>
    </message>
    <message>
        <source>the air density in kg/m³</source>
        <translation>Die Luftdichte in kg/m³</translation>
    </message>
    <message>
        <source>the sum of the probabilities, as fractions,</source>
        <translation>Die Summe der Wahrscheinlichkeiten (als Bruchteile)</translation>
    </message>
    <message>
        <source>Turbine type &quot;%1&quot;</source>
        <translation>WEA-Typ „%1“</translation>
    </message>
    <message>
        <source>it needs a name.</source>
        <translation>Er braucht einen Namen.</translation>
    </message>
    <message>
        <source>the rated power in kW</source>
        <translation>Die Nennleistung in kW</translation>
    </message>
    <message>
        <source>a thrust coefficient</source>
        <translation>Ein Schubbeiwert</translation>
    </message>
    <message>
        <source>the stationary thrust coefficient</source>
        <translation>Der Schubbeiwert im Stillstand</translation>
    </message>
    <message>
        <source>Wake model</source>
        <translation>Nachlaufmodell</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>the greatest number of turbines</source>
        <translation>Die größte WEA-Anzahl</translation>
    </message>
    <message>
        <source>the least number of turbines</source>
        <translation>Die kleinste WEA-Anzahl</translation>
    </message>
    <message>
        <source>Economics</source>
        <translation>Wirtschaftlichkeit</translation>
    </message>
    <message>
        <source>a balance-of-station capacity in MW</source>
        <translation>Eine Parkleistung der Nebenkostentabelle in MW</translation>
    </message>
    <message>
        <source>Optimization</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>the time in seconds</source>
        <translation>Die Zeit in Sekunden</translation>
    </message>
    <message>
        <source>the number of evaluations</source>
        <translation>Die Anzahl der Auswertungen</translation>
    </message>
    <message>
        <source>Two turbine types are both named &quot;%1&quot;.</source>
        <translation>Zwei WEA-Typen heißen beide „%1“.</translation>
    </message>
    <message>
        <source>Neighboring farm &quot;%1&quot;</source>
        <translation>Nachbarpark „%1“</translation>
    </message>
    <message>
        <source>Saved layout &quot;%1&quot;</source>
        <translation>Gespeichertes Layout „%1“</translation>
    </message>
    <message>
        <source>The site is empty: it has no region. Draw or import a boundary first.</source>
        <translation>Der Standort ist leer: Er hat keine Fläche. Zeichnen oder importieren Sie zuerst eine Standortgrenze.</translation>
    </message>
    <message>
        <source>The site is empty: its regions enclose no area.</source>
        <translation>Der Standort ist leer: Seine Flächen umschließen kein Gebiet.</translation>
    </message>
    <message>
        <source>The site is empty: its exclusions and setbacks leave no ground to build on.</source>
        <translation>Der Standort ist leer: Ausschlussflächen und Randabstände lassen keine bebaubare Fläche übrig.</translation>
    </message>
    <message>
        <source>The site&apos;s outlines cannot be combined: %1</source>
        <translation>Die Umrisse des Standorts lassen sich nicht verschneiden: %1</translation>
    </message>
    <message>
        <source>This is shard %1 of %2. Merge the shards for the whole study.</source>
        <translation>Dies ist Teilstudie %1 von %2. Führen Sie die Teilstudien zusammen, um die ganze Studie zu erhalten.</translation>
    </message>
    <message>
        <source>The time did not suffice for more.</source>
        <translation>Für mehr reichte die Zeit nicht.</translation>
    </message>
    <message>
        <source>The study was stopped.</source>
        <translation>Die Studie wurde gestoppt.</translation>
    </message>
    <message>
        <source>The farm yields nothing, so it has no cost of energy.</source>
        <translation>Der Park liefert keinen Ertrag und hat daher keine Stromgestehungskosten.</translation>
    </message>
    <message>
        <source>Of the %1 shards, these are missing: %2.</source>
        <translation>Von den %1 Teilstudien fehlen diese: %2.</translation>
    </message>
    <message>
        <source>%1 holds no shard of the study in %2.</source>
        <translation>%1 enthält keinen Teil der Studie in %2.</translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different inputs: their site, wind, turbines or models differ.</source>
        <translation>%1 und %2 sind Teilstudien mit verschiedenen Eingaben: Standort, Wind, WEA oder Modelle weichen ab.</translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different studies: their range, methods, budget, seed or number of shards differ.</source>
        <translation>%1 und %2 sind Teile verschiedener Studien: Bereich, Verfahren, Rechenbudget, Seed oder Anzahl der Teilstudien weichen ab.</translation>
    </message>
    <message>
        <source>%1 and %2 are both shard %3.</source>
        <translation>%1 und %2 sind beide Teilstudie %3.</translation>
    </message>
    <message>
        <source>None of the files holds a shard of a study.</source>
        <translation>Keine der Dateien enthält eine Teilstudie.</translation>
    </message>
    <message>
        <source>The pinned turbine %1 belongs to stage %2, but there are only %3 stages.</source>
        <translation>Die fixierte WEA %1 gehört zu Bauabschnitt %2, die Zahl der Abschnitte ist aber nur %3.</translation>
    </message>
    <message>
        <source>Stage %1 is too small for its %2 pinned turbines.</source>
        <translation>Bauabschnitt %1 ist zu klein für seine %2 fixierten WEA.</translation>
    </message>
    <message>
        <source>The budget of stage %1 buys no turbine: one more would bring the capital cost to %2 %3.</source>
        <translation>Das Budget von Bauabschnitt %1 reicht für keine WEA: Mit einer weiteren stiege die Investition auf %2 %3.</translation>
    </message>
    <message>
        <source>No region is its plot. Give one its number, or 0 for any stage.</source>
        <translation>Keine Fläche ist sein Baufeld. Geben Sie einer Fläche seine Nummer, oder 0 für alle Abschnitte.</translation>
    </message>
    <message>
        <source>No allowed size of turbine keeps the tip clearance of %1 m.</source>
        <translation>Keine zulässige WEA-Größe hält die Bodenfreiheit von %1 m ein.</translation>
    </message>
    <message>
        <source>Stage %1: %2</source>
        <translation>Bauabschnitt %1: %2</translation>
    </message>
    <message>
        <source>Stages on plots are optimized by &quot;anneal&quot; or &quot;eps&quot;, not by &quot;%1&quot;.</source>
        <translation>Bauabschnitte auf Baufeldern werden mit „anneal“ oder „eps“ optimiert, nicht mit „%1“.</translation>
    </message>
    <message>
        <source>the number of shards</source>
        <translation>Die Anzahl der Teilstudien</translation>
    </message>
    <message>
        <source>the shard</source>
        <translation>Die Nummer der Teilstudie</translation>
    </message>
    <message>
        <source>Study: %1</source>
        <translation>Studie: %1</translation>
    </message>
    <message>
        <source>Study: a layout of %1 turbines has %2 yields.</source>
        <translation>Studie: Ein Layout mit %1 WEA hat %2 Ertragswerte.</translation>
    </message>
    <message>
        <source>a turbine&apos;s yield in MWh</source>
        <translation>Der Ertrag einer WEA in MWh</translation>
    </message>
    <message>
        <source>the next number of turbines</source>
        <translation>Die nächste WEA-Anzahl</translation>
    </message>
    <message>
        <source>Study: a run of &quot;%1&quot; needs either a failure or as many values as times.</source>
        <translation>Studie: Ein Lauf von „%1“ braucht entweder eine Fehlermeldung oder so viele Werte wie Zeitpunkte.</translation>
    </message>
    <message>
        <source>the objective</source>
        <translation>Der Zielwert</translation>
    </message>
    <message>
        <source>the highest price per MWh</source>
        <translation>Der höchste Preis je MWh</translation>
    </message>
    <message>
        <source>the lowest price per MWh</source>
        <translation>Der niedrigste Preis je MWh</translation>
    </message>
    <message>
        <source>the least energy in MWh</source>
        <translation>Der Mindestertrag in MWh</translation>
    </message>
    <message>
        <source>A race needs at least one method.</source>
        <translation>Ein Vergleich braucht mindestens ein Verfahren.</translation>
    </message>
    <message>
        <source>The race lists the method &quot;%1&quot; twice.</source>
        <translation>Der Vergleich führt das Verfahren „%1“ zweimal auf.</translation>
    </message>
    <message>
        <source>the number of seeds</source>
        <translation>Die Anzahl der Seeds</translation>
    </message>
    <message>
        <source>the number of stages</source>
        <translation>Die Anzahl der Bauabschnitte</translation>
    </message>
    <message>
        <source>the size of stage %1</source>
        <translation>Die Größe von Bauabschnitt %1</translation>
    </message>
    <message>
        <source>the weight of stage %1</source>
        <translation>Das Gewicht von Bauabschnitt %1</translation>
    </message>
    <message>
        <source>Stage %1 has %2 turbines, which is not a whole number.</source>
        <translation>Bauabschnitt %1 hat %2 WEA; das ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>the number of turbines</source>
        <translation>Die WEA-Anzahl</translation>
    </message>
    <message>
        <source>At least one stage needs a weight above 0.</source>
        <translation>Mindestens ein Bauabschnitt braucht ein Gewicht über 0.</translation>
    </message>
    <message>
        <source>A turbine&apos;s rating and rotor diameter must be above zero; they are %1 kW and %2 m.</source>
        <translation>Nennleistung und Rotordurchmesser einer WEA müssen über null liegen; sie betragen %1 kW und %2 m.</translation>
    </message>
    <message>
        <source>A rotor of %1 m on a hub at %2 m would strike the ground.</source>
        <translation>Ein Rotor von %1 m würde bei einer Nabenhöhe von %2 m den Boden berühren.</translation>
    </message>
    <message>
        <source>The cut-in speed (%1 m/s) must lie between zero and the cut-out speed (%2 m/s), which may be 60 m/s at most.</source>
        <translation>Die Einschaltwindgeschwindigkeit (%1 m/s) muss zwischen null und der Abschaltwindgeschwindigkeit (%2 m/s) liegen, die höchstens 60 m/s betragen darf.</translation>
    </message>
    <message>
        <source>A rotor of %1 m cannot reach %2 kW before its cut-out speed of %3 m/s.</source>
        <translation>Ein Rotor von %1 m kann %2 kW nicht vor seiner Abschaltwindgeschwindigkeit von %3 m/s erreichen.</translation>
    </message>
    <message>
        <source>Gaussian 2016</source>
        <translation>Gauß 2016</translation>
    </message>
    <message>
        <source>TurbOPark</source>
        <translation>TurbOPark</translation>
    </message>
    <message>
        <source>Bastankhah 2014</source>
        <translation>Bastankhah 2014</translation>
    </message>
    <message>
        <source>Jensen (PARK)</source>
        <translation>Jensen (PARK)</translation>
    </message>
    <message>
        <source>IEA Task 37</source>
        <translation>IEA Task 37</translation>
    </message>
    <message>
        <source>Stanley et al. 2021</source>
        <translation>Stanley et al. 2021</translation>
    </message>
    <message>
        <source>Stanley and Ning 2019</source>
        <translation>Stanley und Ning 2019</translation>
    </message>
    <message>
        <source>Reproduces that paper, whose program applies shear twice. Not for real sites.</source>
        <translation>Rechnet diese Veröffentlichung nach, deren Programm die Windscherung doppelt anwendet. Nicht für reale Standorte.</translation>
    </message>
    <message>
        <source>Wang 2019</source>
        <translation>Wang 2019</translation>
    </message>
    <message>
        <source>DuPont and Cagan 2013</source>
        <translation>DuPont und Cagan 2013</translation>
    </message>
    <message>
        <source>There is no wake model &quot;%1&quot;. Choose from: %2.</source>
        <translation>Es gibt kein Nachlaufmodell „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>FLORIS samples a rotor at nine points, unlike this wake model. The expansion was written as %1, not %2, so that this layout&apos;s AEP differs by %3%.</source>
        <translation>Anders als dieses Nachlaufmodell erfasst FLORIS einen Rotor an neun Punkten. Als Aufweitung wurde %1 statt %2 geschrieben, sodass der AEP dieses Layouts um %3&#xa0;% abweicht.</translation>
    </message>
    <message>
        <source>FLORIS averages the shear over a rotor differently. The wind&apos;s height was written as %1 m, not %2 m, to give the same free speeds.</source>
        <translation>FLORIS mittelt die Scherung anders über den Rotor. Als Höhe des Windes wurden %1 m statt %2 m geschrieben, damit die freien Geschwindigkeiten gleich sind.</translation>
    </message>
    <message>
        <source>%1 was read as the column &quot;%2&quot;.</source>
        <translation>%1 wurde als Spalte „%2“ gelesen.</translation>
    </message>
    <message>
        <source>Turbines on the plot of another stage: %1 of %2. Only a stage study on plots keeps each stage to its own.</source>
        <translation>WEA auf dem Baufeld eines anderen Abschnitts: %1 von %2. Nur eine Ausbaustudie mit Baufeldern hält jeden Abschnitt auf seinem eigenen.</translation>
    </message>
    <message>
        <source>There are layouts for %1 of the %2 counts.</source>
        <translation>Für %1 der %2 Anzahlen gibt es ein Layout.</translation>
    </message>
    <message>
        <source>The cheapest energy lies at an end of the range, so widen it.</source>
        <translation>Die niedrigsten Gestehungskosten liegen am Rand des Bereichs; erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>The most profit lies at an end of the range, so widen it.</source>
        <translation>Der höchste Gewinn liegt am Rand des Bereichs; erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>The counts begin at %1, but %2 turbines are pinned.</source>
        <translation>Die Anzahlen beginnen bei %1, aber %2 WEA sind fixiert.</translation>
    </message>
    <message>
        <source>The inputs in %1 were changed after its shard ran.</source>
        <translation>Die Eingaben in %1 wurden nach der Teilstudie geändert.</translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different inputs: their prices, costs or losses differ.</source>
        <translation>%1 und %2 sind Teilstudien mit verschiedenen Eingaben: Preise, Kosten oder Verluste weichen ab.</translation>
    </message>
    <message>
        <source>Stage %1 of the study&apos;s plan has no turbine.</source>
        <translation>Abschnitt %1 aus dem Plan der Studie hat keine WEA.</translation>
    </message>
    <message>
        <source>The lowest price, %1, must not lie above the highest, %2.</source>
        <translation>Der niedrigste Preis (%1) darf nicht über dem höchsten (%2) liegen.</translation>
    </message>
    <message>
        <source>%1 (%2), as a fraction,</source>
        <translation>%1 (%2), als Bruchteil,</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 is %2, but must be a number.</source>
        <translation>%1 ist %2, muss aber eine Zahl sein.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be above %3.</source>
        <translation>%1 ist %2, muss aber über %3 liegen.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be at least %3.</source>
        <translation>%1 ist %2, muss aber mindestens %3 sein.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be above %3 and at most %4.</source>
        <translation>%1 ist %2, muss aber über %3 liegen und darf höchstens %4 sein.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>MW</source>
        <translation>MW</translation>
    </message>
    <message>
        <source>MWh</source>
        <translation>MWh</translation>
    </message>
    <message>
        <source>GWh</source>
        <translation>GWh</translation>
    </message>
    <message>
        <source>%2/yr</source>
        <translation>%2/a</translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation>%1/MWh</translation>
    </message>
    <message>
        <source>M %1</source>
        <translation>Mio. %1</translation>
    </message>
    <message>
        <source>M%1</source>
        <translation>Mio. %1</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; cannot honor the term &quot;%2&quot;. Choose simulated annealing.</source>
        <translation>Das Verfahren „%1“ kann den Belang „%2“ nicht einhalten. Wählen Sie Simulated Annealing.</translation>
    </message>
    <message>
        <source>Fixed charge rate</source>
        <translation>Annuitätsfaktor</translation>
    </message>
    <message>
        <source>%/yr</source>
        <translation>%/a</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Farm capacity</source>
        <translation>Parkleistung</translation>
    </message>
    <message>
        <source>Balance of station</source>
        <translation>Nebenkosten (BoS)</translation>
    </message>
    <message>
        <source>%1/kW</source>
        <translation>%1/kW</translation>
    </message>
    <message>
        <source>Turbine cost</source>
        <translation>WEA-Kosten</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>%1/kW/yr</source>
        <translation>%1/kW/a</translation>
    </message>
    <message>
        <source>a, fixed</source>
        <translation>a, fest</translation>
    </message>
    <message>
        <source>b, by rating</source>
        <translation>b, je Nennleistung</translation>
    </message>
    <message>
        <source>%2/MW</source>
        <translation>%2/MW</translation>
    </message>
    <message>
        <source>c, by turbine</source>
        <translation>c, je WEA</translation>
    </message>
    <message>
        <source>d, by capacity</source>
        <translation>d, je Parkleistung</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>Times R</source>
        <translation>Mal R</translation>
    </message>
    <message>
        <source>%1/m</source>
        <translation>%1/m</translation>
    </message>
    <message>
        <source>Times H</source>
        <translation>Mal H</translation>
    </message>
    <message>
        <source>Times R²</source>
        <translation>Mal R²</translation>
    </message>
    <message>
        <source>%1/m²</source>
        <translation>%1/m²</translation>
    </message>
    <message>
        <source>Times R H</source>
        <translation>Mal R H</translation>
    </message>
    <message>
        <source>Times H²</source>
        <translation>Mal H²</translation>
    </message>
    <message>
        <source>Operation, of revenue</source>
        <translation>Betrieb, vom Erlös</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Laufzeit</translation>
    </message>
    <message>
        <source>years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Erlös</translation>
    </message>
    <message>
        <source>Price of energy</source>
        <translation>Strompreis</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>A label only: no amount is converted.</source>
        <translation>Nur eine Bezeichnung: Beträge werden nicht umgerechnet.</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Cost model</source>
        <translation>Kostenmodell</translation>
    </message>
    <message>
        <source>By capacity (Stanley et al. 2021)</source>
        <translation>Nach Parkleistung (Stanley et al. 2021)</translation>
    </message>
    <message>
        <source>By count and rating (Chen)</source>
        <translation>Nach Anzahl und Nennleistung (Chen)</translation>
    </message>
    <message>
        <source>By rotor and tower (DuPont 2013)</source>
        <translation>Nach Rotor und Turm (DuPont 2013)</translation>
    </message>
    <message>
        <source>Turbines</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Parkleistung</translation>
    </message>
    <message>
        <source>Gross AEP</source>
        <translation>Brutto-AEP</translation>
    </message>
    <message>
        <source>Wake loss</source>
        <translation>Nachlaufverlust</translation>
    </message>
    <message>
        <source>Other losses</source>
        <translation>Sonstige Verluste</translation>
    </message>
    <message>
        <source>Net AEP</source>
        <translation>Netto-AEP</translation>
    </message>
    <message>
        <source>Capacity factor</source>
        <translation>Kapazitätsfaktor</translation>
    </message>
    <message>
        <source>Capital cost</source>
        <translation>Investition</translation>
    </message>
    <message>
        <source>Taken out of the cost model</source>
        <translation>Aus dem Kostenmodell herausgenommen</translation>
    </message>
    <message>
        <source>Annual cost</source>
        <translation>Jahreskosten</translation>
    </message>
    <message>
        <source>Cost of energy</source>
        <translation>Gestehungskosten</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Lifetime profit</source>
        <translation>Gesamtgewinn</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>WEA-Abstand</translation>
    </message>
    <message>
        <source>Turbine count</source>
        <translation>WEA-Anzahl</translation>
    </message>
    <message>
        <source>The search did not weigh the term &quot;%1&quot;, which was applied afterward.</source>
        <translation>Die Suche hat den Belang „%1“ nicht abgewogen; er wurde nachträglich angewandt.</translation>
    </message>
    <message>
        <source>Setbacks</source>
        <translation>Randabstände</translation>
    </message>
    <message>
        <source>From the boundary</source>
        <translation>Zur Standortgrenze</translation>
    </message>
    <message>
        <source>From exclusions</source>
        <translation>Zu Ausschlüssen</translation>
    </message>
    <message>
        <source>At height</source>
        <translation>In Höhe</translation>
    </message>
    <message>
        <source>The height above the ground at which the rose holds.</source>
        <translation>Die Höhe über Grund, für die die Windrose gilt.</translation>
    </message>
    <message>
        <source>Night&apos;s share of the year</source>
        <translation>Nachtanteil am Jahr</translation>
    </message>
    <message>
        <source>In this share of the year, turbines run in their night modes.</source>
        <translation>In diesem Anteil des Jahres laufen die WEA in ihren Nachtmodi.</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>Luft</translation>
    </message>
    <message>
        <source>Shear exponent</source>
        <translation>Höhenexponent</translation>
    </message>
    <message>
        <source>Of the power law that takes speeds from the rose&apos;s height to the rotors.</source>
        <translation>Exponent des Potenzgesetzes, das die Geschwindigkeiten von der Höhe der Windrose auf die Rotoren umrechnet.</translation>
    </message>
    <message>
        <source>Of the undisturbed wind.</source>
        <translation>Gilt für den ungestörten Wind.</translation>
    </message>
    <message>
        <source>Air density</source>
        <translation>Luftdichte</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>Power curves are adjusted to it.</source>
        <translation>Die Leistungskurven werden darauf umgerechnet.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Direction step</source>
        <translation>Richtungsschritt</translation>
    </message>
    <message>
        <source>Sectors are spread over directions this far apart, so that no turbine can hide between them.</source>
        <translation>Sektoren werden auf Richtungen in diesem Abstand verteilt, damit sich keine WEA dazwischen verstecken kann.</translation>
    </message>
    <message>
        <source>Speed step</source>
        <translation>Klassenbreite</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>The width of the bins into which Weibull distributions are cut.</source>
        <translation>Die Breite der Geschwindigkeitsklassen, in die Weibull-Verteilungen zerlegt werden.</translation>
    </message>
    <message>
        <source>Least distance</source>
        <translation>Mindestabstand</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>Clockwise from north. Usually that of the prevailing wind.</source>
        <translation>Im Uhrzeigersinn ab Nord. Meist die Hauptwindrichtung.</translation>
    </message>
    <message>
        <source>Along the bearing</source>
        <translation>Längs</translation>
    </message>
    <message>
        <source>Across it</source>
        <translation>Quer</translation>
    </message>
    <message>
        <source>Capacity cap</source>
        <translation>Max. Parkleistung</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>the terms&apos; capital</source>
        <translation>die Investition der Belange</translation>
    </message>
    <message>
        <source>the terms&apos; loss in MWh</source>
        <translation>der Verlust der Belange in MWh</translation>
    </message>
    <message>
        <source>the share of the capital that terms replace</source>
        <translation>der Anteil der Investition, den Belange ersetzen</translation>
    </message>
    <message>
        <source>The shares that are taken out of the cost model&apos;s capital add up to %1%.</source>
        <translation>Die aus der Investition des Kostenmodells herausgenommenen Anteile ergeben zusammen %1 %.</translation>
    </message>
    <message>
        <source>The wake grows at the rate ka × turbulence intensity + kb.</source>
        <translation>Der Nachlauf weitet sich mit der Rate ka × Turbulenzintensität + kb auf.</translation>
    </message>
    <message>
        <source>With the thrust and the turbulence, α and β place the start of the far wake.</source>
        <translation>Zusammen mit Schub und Turbulenz bestimmen α und β den Beginn des fernen Nachlaufs.</translation>
    </message>
    <message>
        <source>Deficit model</source>
        <translation>Defizitmodell</translation>
    </message>
    <message>
        <source>Growth ka</source>
        <translation>Aufweitung ka</translation>
    </message>
    <message>
        <source>Growth kb</source>
        <translation>Aufweitung kb</translation>
    </message>
    <message>
        <source>Near wake α</source>
        <translation>Nahbereich α</translation>
    </message>
    <message>
        <source>Near wake β</source>
        <translation>Nahbereich β</translation>
    </message>
    <message>
        <source>Near wake width</source>
        <translation>Nahbereichsbreite</translation>
    </message>
    <message>
        <source>Interpolated</source>
        <translation>Interpoliert</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>Decay from</source>
        <translation>Aufweitung aus</translation>
    </message>
    <message>
        <source>A constant</source>
        <translation>Konstante</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauigkeit</translation>
    </message>
    <message>
        <source>Roughness length</source>
        <translation>Rauigkeitslänge</translation>
    </message>
    <message>
        <source>Growth rate k</source>
        <translation>Aufweitung k</translation>
    </message>
    <message>
        <source>Growth factor A</source>
        <translation>Aufweitung A</translation>
    </message>
    <message>
        <source>Initial width factor</source>
        <translation>Faktor Anfangsbreite</translation>
    </message>
    <message>
        <source>Start at the expanded radius</source>
        <translation>Mit aufgeweitetem Radius beginnen</translation>
    </message>
    <message>
        <source>The wake starts as wide as the expanded stream tube, not as the rotor.</source>
        <translation>Der Nachlauf beginnt so breit wie die aufgeweitete Stromröhre, nicht wie der Rotor.</translation>
    </message>
    <message>
        <source>from the curve</source>
        <translation>aus Kennlinie</translation>
    </message>
    <message>
        <source>A value here replaces every turbine&apos;s thrust curve.</source>
        <translation>Ein Wert an dieser Stelle ersetzt die Schubkennlinie jeder WEA.</translation>
    </message>
    <message>
        <source>Turbulence factor</source>
        <translation>Turbulenzfaktor</translation>
    </message>
    <message>
        <source>Induction exponent</source>
        <translation>Induktionsexponent</translation>
    </message>
    <message>
        <source>Intensity exponent</source>
        <translation>Intensitätsexponent</translation>
    </message>
    <message>
        <source>Distance exponent</source>
        <translation>Abstandsexponent</translation>
    </message>
    <message>
        <source>Speed deficit</source>
        <translation>Geschwindigkeitsdefizit</translation>
    </message>
    <message>
        <source>Combining wakes</source>
        <translation>Überlagerung der Nachläufe</translation>
    </message>
    <message>
        <source>Superposition</source>
        <translation>Überlagerung</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>Quadratsumme</translation>
    </message>
    <message>
        <source>Linear sum</source>
        <translation>Lineare Summe</translation>
    </message>
    <message>
        <source>Deficit relative to</source>
        <translation>Defizit bezogen auf</translation>
    </message>
    <message>
        <source>Free stream</source>
        <translation>Freien Wind</translation>
    </message>
    <message>
        <source>Its own rotor</source>
        <translation>Eigenen Rotor</translation>
    </message>
    <message>
        <source>The speed that a deficit is a fraction of.</source>
        <translation>Die Geschwindigkeit, als deren Bruchteil ein Defizit gilt.</translation>
    </message>
    <message>
        <source>Mirror wakes in the ground</source>
        <translation>Nachläufe am Boden spiegeln</translation>
    </message>
    <message>
        <source>Added turbulence</source>
        <translation>Zusatzturbulenz</translation>
    </message>
    <message>
        <source>Crespo–Hernández</source>
        <translation>Crespo–Hernández</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>By slowed points</source>
        <translation>Nach Punkten</translation>
    </message>
    <message>
        <source>By disc overlap</source>
        <translation>Flächenanteil</translation>
    </message>
    <message>
        <source>How a wake&apos;s turbulence is weighted on a rotor that it partly covers.</source>
        <translation>Wie die Turbulenz eines Nachlaufs auf einem Rotor gewichtet wird, den er nur teilweise überdeckt.</translation>
    </message>
    <message>
        <source>Rotor average</source>
        <translation>Rotormittelung</translation>
    </message>
    <message>
        <source>Rotor sampled at</source>
        <translation>Stützstellen</translation>
    </message>
    <message>
        <source>The hub</source>
        <translation>Nabe</translation>
    </message>
    <message>
        <source>3 × 3 points</source>
        <translation>3 × 3 Punkte</translation>
    </message>
    <message>
        <source>4 points</source>
        <translation>4 Punkte</translation>
    </message>
    <message>
        <source>100 points</source>
        <translation>100 Punkte</translation>
    </message>
    <message>
        <source>The whole disc</source>
        <translation>Ganze Rotorfläche</translation>
    </message>
    <message>
        <source>Average the cubed speed</source>
        <translation>Geschwindigkeit kubisch mitteln</translation>
    </message>
    <message>
        <source>Overlap weights the squared deficit</source>
        <translation>Überdeckung gewichtet Defizitquadrat</translation>
    </message>
    <message>
        <source>Apply shear twice</source>
        <translation>Windscherung doppelt anwenden</translation>
    </message>
    <message>
        <source>Only for reproducing Stanley and Ning (2019), whose program does so.</source>
        <translation>Nur zum Nachrechnen von Stanley und Ning (2019), deren Programm so verfährt.</translation>
    </message>
    <message>
        <source>The site is empty: the limits on the ground, or at dwellings, leave none to build on.</source>
        <translation>Der Standort ist leer: Die Grenzen für das Gelände oder an Wohnhäusern lassen keinen Baugrund übrig.</translation>
    </message>
    <message>
        <source>Stages on plots cannot honor the term &quot;%1&quot;. Pick the stages from the full farm instead.</source>
        <translation>Bauabschnitte auf Baufeldern können den Belang „%1“ nicht einhalten. Wählen Sie die Abschnitte stattdessen aus dem ganzen Park.</translation>
    </message>
    <message>
        <source>Stages by capital cannot honor the term &quot;%1&quot;, whose cost depends on place. Give the stages in turbines.</source>
        <translation>Bauabschnitte nach Investition können den Belang „%1“ nicht berücksichtigen, dessen Kosten vom Ort abhängen. Geben Sie die Abschnitte in WEA an.</translation>
    </message>
    <message>
        <source>%1, &quot;%2&quot;</source>
        <translation>%1, „%2“</translation>
    </message>
    <message>
        <source>%1/yr</source>
        <translation>%1/a</translation>
    </message>
    <message>
        <source>The cables have no voltage; %1 kV was taken.</source>
        <translation>Die Kabel haben keine Spannung; %1 kV wurden angenommen.</translation>
    </message>
    <message>
        <source>%1, completed as the assumptions say</source>
        <translation>%1, ergänzt wie in den Annahmen beschrieben</translation>
    </message>
    <message>
        <source>Two cable types have the name &quot;%1&quot;.</source>
        <translation>Zwei Kabeltypen haben den Namen „%1“.</translation>
    </message>
    <message>
        <source>The unit of the column %1 is not known. Name one in its title, such as %2.</source>
        <translation>Die Einheit der Spalte %1 ist unbekannt. Nennen Sie eine in ihrem Titel, etwa %2.</translation>
    </message>
    <message>
        <source>it must be a number above 0</source>
        <translation>es muss eine Zahl über 0 sein</translation>
    </message>
    <message>
        <source>it must not be negative</source>
        <translation>der Wert darf nicht negativ sein</translation>
    </message>
    <message>
        <source>%1 was taken to be in %2.</source>
        <translation>Für %1 wurde die Einheit %2 angenommen.</translation>
    </message>
    <message>
        <source>The cables have no resistance, so they lose nothing.</source>
        <translation>Die Kabel haben keinen Widerstand und daher keine Verluste.</translation>
    </message>
    <message>
        <source>%1 is not in the project&apos;s currency, %2. Nothing was converted.</source>
        <translation>%1 ist nicht in der Währung des Projekts, %2. Nichts wurde umgerechnet.</translation>
    </message>
    <message>
        <source>Cable types of one name were told apart by their ratings.</source>
        <translation>Gleichnamige Kabeltypen wurden nach ihrer Belastbarkeit unterschieden.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>A point is written point:X,Y.</source>
        <translation>Ein Punkt wird als point:X,Y geschrieben.</translation>
    </message>
    <message>
        <source>There are %1 values here for %2 cable types.</source>
        <translation>Hier stehen %1 Werte für %2 Kabeltypen.</translation>
    </message>
    <message>
        <source>The cables&apos; capacities were taken to count turbines.</source>
        <translation>Die Kapazitäten der Kabel wurden als Zahl der Anlagen gelesen.</translation>
    </message>
    <message>
        <source>The cables&apos; capacities were taken to be in %1.</source>
        <translation>Für die Kapazitäten der Kabel wurde die Einheit %1 angenommen.</translation>
    </message>
    <message>
        <source>The cables have no capacity.</source>
        <translation>Die Kabel haben keine Kapazität.</translation>
    </message>
    <message>
        <source>Cable %1</source>
        <translation>Kabel %1</translation>
    </message>
    <message>
        <source>The cables have no prices. Those of like capacity stand in, from %1.</source>
        <translation>Die Kabel haben keine Preise. Ersatzweise gelten die von Kabeln ähnlicher Kapazität, aus %1.</translation>
    </message>
    <message>
        <source>There is no node %1 among %2 turbines and %3 substations.</source>
        <translation>Unter %2 Anlagen und %3 Umspannwerken gibt es keinen Knoten %1.</translation>
    </message>
    <message>
        <source>In the cables&apos; edges, -1 was taken to be the last substation.</source>
        <translation>In den Kanten der Kabel wurde -1 als das letzte Umspannwerk gelesen.</translation>
    </message>
    <message>
        <source>An edge must name two nodes.</source>
        <translation>Eine Kante muss zwei Knoten nennen.</translation>
    </message>
    <message>
        <source>There are %1 cables for %2 turbines, so the network is repaired.</source>
        <translation>Es gibt %1 Kabel für %2 Anlagen, daher wird das Netz repariert.</translation>
    </message>
    <message>
        <source>Each link gets the cheapest cable type that carries its load, whichever the file names.</source>
        <translation>Jede Verbindung erhält den günstigsten Kabeltyp, der ihre Last trägt, gleich welchen die Datei nennt.</translation>
    </message>
    <message>
        <source>The format&apos;s cables run straight, so detours were left out: %1.</source>
        <translation>Die Kabel des Formats verlaufen gerade, daher wurden Umwege weggelassen: %1.</translation>
    </message>
    <message>
        <source>The cables&apos; edges were left out, since the farm has no substation.</source>
        <translation>Die Kanten der Kabel wurden weggelassen, da der Park kein Umspannwerk hat.</translation>
    </message>
    <message>
        <source>The format has no place for the cables&apos; voltage, resistance and rules. Their capacities are in W, and a cross section that a type&apos;s name does not give is 0.</source>
        <translation>Das Format hat keinen Platz für Spannung, Widerstand und Regeln der Kabel. Ihre Kapazitäten stehen in W, und ein Querschnitt, den der Name eines Typs nicht nennt, ist 0.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Limit by night</source>
        <translation>Grenzwert nachts</translation>
    </message>
    <message>
        <source>Limit by day</source>
        <translation>Grenzwert tags</translation>
    </message>
    <message>
        <source>Height for noise</source>
        <translation>Höhe für Schall</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Height of the window</source>
        <translation>Höhe des Fensters</translation>
    </message>
    <message>
        <source>Window faces</source>
        <translation>Ausrichtung des Fensters</translation>
    </message>
    <message>
        <source>Flicker a year</source>
        <translation>Beschattung pro Jahr</translation>
    </message>
    <message>
        <source>Background noise</source>
        <translation>Hintergrundgeräusch</translation>
    </message>
    <message>
        <source>%1 was read as the limit by night.</source>
        <translation>%1 wurde als Grenzwert für die Nacht gelesen.</translation>
    </message>
    <message>
        <source>%1 was read as the height above the ground at which noise is found.</source>
        <translation>%1 wurde als die Höhe über Grund gelesen, in der der Schall berechnet wird.</translation>
    </message>
    <message>
        <source>%1 was not read. If it holds a limit, choose it for one.</source>
        <translation>%1 wurde nicht gelesen. Wenn dort ein Grenzwert steht, wählen Sie die Spalte dafür aus.</translation>
    </message>
    <message>
        <source>Where %1 is %2, the value for all dwellings holds.</source>
        <translation>Wo %1 den Wert %2 hat, gilt der Wert für alle Wohnhäuser.</translation>
    </message>
    <message>
        <source>%1 is %2; it must be a number, or empty.</source>
        <translation>%1 ist %2; es muss eine Zahl oder leer sein.</translation>
    </message>
    <message>
        <source>Its outline has fewer than three corners.</source>
        <translation>Sein Umriss hat weniger als drei Ecken.</translation>
    </message>
    <message>
        <source>Noise and flicker are found at the middle of each outline. A setback counts from its walls.</source>
        <translation>Schall und Schattenwurf werden in der Mitte jedes Umrisses berechnet. Ein Abstand zählt ab seinen Wänden.</translation>
    </message>
    <message>
        <source>It has no place.</source>
        <translation>Es hat keinen Ort.</translation>
    </message>
    <message>
        <source>Dwelling %1</source>
        <translation>Wohnhaus %1</translation>
    </message>
    <message>
        <source>There are more dwellings than the limit of %1.</source>
        <translation>Es gibt mehr Wohnhäuser als die Obergrenze von %1.</translation>
    </message>
    <message>
        <source>Dwellings need points or outlines, and there are none.</source>
        <translation>Wohnhäuser brauchen Punkte oder Umrisse, und es gibt keine.</translation>
    </message>
    <message>
        <source>Open lines were left out, since they are no dwellings: %1.</source>
        <translation>Offene Linien wurden ausgelassen, da sie keine Wohnhäuser sind: %1.</translation>
    </message>
    <message>
        <source>%1 is 0 throughout, and was not taken for the ground&apos;s height.</source>
        <translation>%1 ist durchweg 0 und wurde nicht als Geländehöhe genommen.</translation>
    </message>
    <message>
        <source>%1 was read as the ground&apos;s height above the sea.</source>
        <translation>%1 wurde als Geländehöhe über dem Meer gelesen.</translation>
    </message>
    <message>
        <source>Dwellings without limits of their own have %1 dB(A) by day and %2 by night, until others are set.</source>
        <translation>Für Wohnhäuser ohne eigene Grenzwerte gelten tags %1 dB(A) und nachts %2, bis andere gesetzt werden.</translation>
    </message>
    <message>
        <source>The plan has no figures and no contours: %1</source>
        <translation>Der Plan hat keine Kennzahlen und keine Isolinien: %1</translation>
    </message>
    <message>
        <source>The format has no place for operating modes, so all turbines run at full power.</source>
        <translation>Das Format hat keinen Platz für Betriebsmodi, daher laufen alle WEA mit voller Leistung.</translation>
    </message>
    <message>
        <source>Tables as CSV</source>
        <translation>Tabellen als CSV</translation>
    </message>
    <message>
        <source>Tables as Excel workbook</source>
        <translation>Tabellen als Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Plan as GeoJSON</source>
        <translation>Plan als GeoJSON</translation>
    </message>
    <message>
        <source>Plan as KML</source>
        <translation>Plan als KML</translation>
    </message>
    <message>
        <source>Plan as Shapefiles</source>
        <translation>Plan als Shapefiles</translation>
    </message>
    <message>
        <source>Plan as GeoPackage</source>
        <translation>Plan als GeoPackage</translation>
    </message>
    <message>
        <source>Plan as DXF</source>
        <translation>Plan als DXF</translation>
    </message>
    <message>
        <source>The format %1 cannot hold a whole plan.</source>
        <translation>Das Format %1 kann keinen ganzen Plan aufnehmen.</translation>
    </message>
    <message>
        <source>The middles of the areas were read as substations.</source>
        <translation>Die Mitten der Flächen wurden als Umspannwerke gelesen.</translation>
    </message>
    <message>
        <source>Polygons and lines were left out, since only points are substations: %1.</source>
        <translation>Polygone und Linien wurden weggelassen, da nur Punkte Umspannwerke sind: %1.</translation>
    </message>
    <message>
        <source>Line %1: the dwelling %2 has no place. Give it one, or remove the line.</source>
        <translation>Zeile %1: Das Wohnhaus %2 hat keinen Ort. Geben Sie ihm einen, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was left out, since it cannot be converted to another coordinate system.</source>
        <translation>„%1“ wurde weggelassen, da es sich nicht in ein anderes Koordinatensystem umrechnen lässt.</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Geländehöhe</translation>
    </message>
    <message>
        <source>Water depth</source>
        <translation>Wassertiefe</translation>
    </message>
    <message>
        <source>Substations</source>
        <translation>Umspannwerke</translation>
    </message>
    <message>
        <source>Cable types</source>
        <translation>Kabeltypen</translation>
    </message>
    <message>
        <source>Dwellings</source>
        <translation>Wohnhäuser</translation>
    </message>
    <message>
        <source>Sound and modes</source>
        <translation>Schall und Modi</translation>
    </message>
    <message>
        <source>Shadow flicker needs the site&apos;s place on Earth: a coordinate system, or else its latitude, longitude and grid north.</source>
        <translation>Der Schattenwurf braucht den Ort des Standorts auf der Erde: ein Koordinatensystem oder Breitengrad, Längengrad und Gitternord.</translation>
    </message>
    <message>
        <source>Line %1: %2 is not a number.</source>
        <translation>Zeile %1: %2 ist keine Zahl.</translation>
    </message>
    <message>
        <source>The file holds no grid.</source>
        <translation>Die Datei enthält kein Raster.</translation>
    </message>
    <message>
        <source>Esri ASCII grid</source>
        <translation>Esri-ASCII-Raster</translation>
    </message>
    <message>
        <source>Surfer grid</source>
        <translation>Surfer-Raster</translation>
    </message>
    <message>
        <source>The raster has no place on the map. Put its world file (.tfw or .wld) beside it.</source>
        <translation>Das Raster hat keine Lage auf der Karte. Legen Sie seine World-Datei (.tfw oder .wld) daneben.</translation>
    </message>
    <message>
        <source>The raster is stored in blocks beyond the limit of 500 MB. Save it in tiles.</source>
        <translation>Das Raster ist in Blöcken über der Grenze von 500 MB gespeichert. Speichern Sie es in Kacheln.</translation>
    </message>
    <message>
        <source>The first of %1 bands was read.</source>
        <translation>Der erste von %1 Kanälen wurde gelesen.</translation>
    </message>
    <message>
        <source>The header promises %1 values, but the file has %2.</source>
        <translation>Der Dateikopf kündigt %1 Werte an, die Datei enthält aber %2.</translation>
    </message>
    <message>
        <source>The unit applies to the values alone. If the coordinates have it too, name their coordinate system.</source>
        <translation>Die Einheit gilt nur für die Werte. Haben auch die Koordinaten sie, geben Sie deren Koordinatensystem an.</translation>
    </message>
    <message>
        <source>The values are in %1, which is no known unit of length. Choose the unit if they are heights.</source>
        <translation>Die Werte sind in %1 angegeben, was keine bekannte Längeneinheit ist. Wählen Sie die Einheit, falls es Höhen sind.</translation>
    </message>
    <message>
        <source>The values have no unit, and were taken to be in feet like the coordinates.</source>
        <translation>Die Werte haben keine Einheit; wie bei den Koordinaten wurde Fuß angenommen.</translation>
    </message>
    <message>
        <source>The values have no unit, and were taken to be in meters.</source>
        <translation>Die Werte haben keine Einheit; es wurden Meter angenommen.</translation>
    </message>
    <message>
        <source>Heights were converted to meters, at %1 m a unit.</source>
        <translation>Die Höhen wurden mit %1 m je Einheit in Meter umgerechnet.</translation>
    </message>
    <message>
        <source>%1 lies far from all other values, and was taken to mean no data.</source>
        <translation>%1 liegt weit von allen anderen Werten und gilt als fehlender Wert.</translation>
    </message>
    <message>
        <source>The value %1 lies far from all others (cells: %2). If it means no data, name it.</source>
        <translation>Der Wert %1 liegt weit von allen anderen (Zellen: %2). Falls er für fehlende Daten steht, geben Sie ihn an.</translation>
    </message>
    <message>
        <source>%1 was taken to mean no data, as asked.</source>
        <translation>%1 gilt wie gewünscht als fehlender Wert.</translation>
    </message>
    <message>
        <source>No cell near the site has the value %1 that was named for no data.</source>
        <translation>Keine Zelle nahe dem Standort hat den für fehlende Daten genannten Wert %1.</translation>
    </message>
    <message>
        <source>Values such as %1 are no heights, and were taken to mean no data.</source>
        <translation>Werte wie %1 sind keine Höhen und gelten als fehlende Daten.</translation>
    </message>
    <message>
        <source>The values are called %1, but were read as heights above the sea.</source>
        <translation>Die Werte heißen %1, wurden aber als Höhen über dem Meer gelesen.</translation>
    </message>
    <message>
        <source>The positive values may be land. If they are, say that the values grow upward.</source>
        <translation>Die positiven Werte könnten Land sein. Geben Sie dann an, dass die Werte nach oben wachsen.</translation>
    </message>
    <message>
        <source>Positive values were read as depths below the water.</source>
        <translation>Positive Werte wurden als Wassertiefen gelesen.</translation>
    </message>
    <message>
        <source>Negative values were read as depths below the water.</source>
        <translation>Negative Werte wurden als Wassertiefen gelesen.</translation>
    </message>
    <message>
        <source>None of the raster&apos;s cells has data.</source>
        <translation>Keine Zelle des Rasters enthält Daten.</translation>
    </message>
    <message>
        <source>The raster has no data anywhere on the site.</source>
        <translation>Das Raster hat nirgends auf dem Standort Daten.</translation>
    </message>
    <message>
        <source>The raster has no data for %1% of the site, and no turbine may stand there. Check that it is not upside down.</source>
        <translation>Für %1 % des Standorts hat das Raster keine Daten; dort darf keine Anlage stehen. Prüfen Sie, ob es auf dem Kopf steht.</translation>
    </message>
    <message>
        <source>The site lies mostly under water. Import the file as water depth to price foundations.</source>
        <translation>Der Standort liegt überwiegend unter Wasser. Importieren Sie die Datei als Wassertiefe, um Fundamente zu bepreisen.</translation>
    </message>
    <message>
        <source>Until the table of foundations is edited, it holds NREL&apos;s figures for monopiles, in dollars and without installation.</source>
        <translation>Bis die Fundamenttabelle bearbeitet wird, enthält sie die Werte des NREL für Monopiles, in Dollar und ohne Errichtung.</translation>
    </message>
    <message>
        <source>The raster has %1 by %2 cells, but needs at least 2 by 2.</source>
        <translation>Das Raster hat %1 mal %2 Zellen, braucht aber mindestens 2 mal 2.</translation>
    </message>
    <message>
        <source>The raster has %1 by %2 cells; the limit is 400 million in all and 200,000 a side. Cut out the site first.</source>
        <translation>Das Raster hat %1 mal %2 Zellen; die Grenze liegt bei insgesamt 400 Millionen und 200.000 je Seite. Schneiden Sie zuerst den Standort aus.</translation>
    </message>
    <message>
        <source>The raster misses the site by %1 km. Check its coordinate system.</source>
        <translation>Das Raster verfehlt den Standort um %1 km. Prüfen Sie sein Koordinatensystem.</translation>
    </message>
    <message>
        <source>The raster was cropped to the site and %1 km around it.</source>
        <translation>Das Raster wurde auf den Standort und %1 km Umgebung zugeschnitten.</translation>
    </message>
    <message>
        <source>By its name, the raster may hold something other than heights.</source>
        <translation>Dem Namen nach enthält das Raster vielleicht etwas anderes als Höhen.</translation>
    </message>
    <message>
        <source>Blocks of %1 by %1 cells were averaged, since a project keeps up to 4.2 million. Coarser cells understate slopes.</source>
        <translation>Blöcke von %1 mal %1 Zellen wurden gemittelt, da ein Projekt bis zu 4,2 Millionen speichert. Gröbere Zellen unterschätzen die Neigung.</translation>
    </message>
    <message>
        <source>The heights were interpolated onto a north-up grid with cells of %1 m.</source>
        <translation>Die Höhen wurden auf ein genordetes Raster mit Zellen von %1 m interpoliert.</translation>
    </message>
    <message>
        <source>There is no variable %1. The variables are: %2.</source>
        <translation>Es gibt keine Variable %1. Die Variablen sind: %2.</translation>
    </message>
    <message>
        <source>The values of %1 are not evenly spaced. Resample the file to a regular grid.</source>
        <translation>Die Werte von %1 haben keine gleichen Abstände. Rechnen Sie die Datei auf ein regelmäßiges Raster um.</translation>
    </message>
    <message>
        <source>NetCDF grid</source>
        <translation>NetCDF-Raster</translation>
    </message>
    <message>
        <source>Of the variables %1, %2 was read.</source>
        <translation>Von den Variablen %1 wurde %2 gelesen.</translation>
    </message>
    <message>
        <source>The raster&apos;s cells have no size or no place.</source>
        <translation>Die Zellen des Rasters haben keine Größe oder keine Lage.</translation>
    </message>
    <message>
        <source>North and south were swapped, as asked.</source>
        <translation>Nord und Süd wurden wie gewünscht getauscht.</translation>
    </message>
    <message>
        <source>The points do not lie on a regular north-up grid. Interpolate them to one first.</source>
        <translation>Die Punkte liegen auf keinem regelmäßigen, genordeten Raster. Interpolieren Sie sie zuerst auf eines.</translation>
    </message>
    <message>
        <source>The place (%1, %2) has two different values.</source>
        <translation>Der Ort (%1; %2) hat zwei verschiedene Werte.</translation>
    </message>
    <message>
        <source>Mode by night</source>
        <translation>Modus nachts</translation>
    </message>
    <message>
        <source>Mode by day</source>
        <translation>Modus tags</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Sound power</source>
        <translation>Schallleistung</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>Added for uncertainty</source>
        <translation>Unsicherheitszuschlag</translation>
    </message>
    <message>
        <source>Height or depth</source>
        <translation>Höhe oder Tiefe</translation>
    </message>
    <message>
        <source>Most feeders</source>
        <translation>Höchstzahl der Abgänge</translation>
    </message>
    <message>
        <source>Most load</source>
        <translation>Höchstlast</translation>
    </message>
    <message>
        <source>Cross section</source>
        <translation>Querschnitt</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Rated current</source>
        <translation>Nennstrom</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Installed price</source>
        <translation>Preis mit Verlegung</translation>
    </message>
    <message>
        <source>The turbine at (%1, %2) runs in the mode %3, but %4 has only these: %5.</source>
        <translation>Die WEA bei (%1, %2) läuft im Modus %3, aber %4 hat nur diese: %5.</translation>
    </message>
    <message>
        <source>%1 has no mode %2, so those turbines run at full power. Import its modes first.</source>
        <translation>%1 hat keinen Modus %2, daher laufen diese WEA mit voller Leistung. Importieren Sie zuerst die Modi.</translation>
    </message>
    <message>
        <source>The sound was left out: %1</source>
        <translation>Der Schall wurde ausgelassen: %1</translation>
    </message>
    <message>
        <source>The sound powers were read as those of the type&apos;s only mode.</source>
        <translation>Die Schallleistungspegel wurden als die des einzigen Modus des Typs gelesen.</translation>
    </message>
    <message>
        <source>The mode %1 has no power of its own, so it costs no energy. Give its power or its rating.</source>
        <translation>Der Modus %1 hat keine eigene Leistung und kostet daher keinen Ertrag. Geben Sie seine Leistung oder Nennleistung an.</translation>
    </message>
    <message>
        <source>Each column of levels was read as a mode.</source>
        <translation>Jede Spalte mit Pegeln wurde als ein Modus gelesen.</translation>
    </message>
    <message>
        <source>The project has no turbine type for these modes. Add one first.</source>
        <translation>Das Projekt hat keinen WEA-Typ für diese Modi. Fügen Sie zuerst einen hinzu.</translation>
    </message>
    <message>
        <source>The project has no turbine type %1. It has: %2.</source>
        <translation>Das Projekt hat keinen WEA-Typ %1. Es hat: %2.</translation>
    </message>
    <message>
        <source>The modes were given to the turbine type %1.</source>
        <translation>Die Modi wurden dem WEA-Typ %1 zugewiesen.</translation>
    </message>
    <message>
        <source>Line %1: the mode %2 already has %3 there, and now %4. Do the columns for the mode and the wind speed tell the rows apart?</source>
        <translation>Zeile %1: Der Modus %2 hat dort schon %3 und nun %4. Unterscheiden die Spalten für Modus und Windgeschwindigkeit die Zeilen?</translation>
    </message>
    <message>
        <source>it must be the frequency of an octave, or of a third of one</source>
        <translation>es muss die Frequenz einer Oktave oder einer Terz sein</translation>
    </message>
    <message>
        <source>The wind speeds are standardized to 10 m, and were converted to the hub at %1 m.</source>
        <translation>Die Windgeschwindigkeiten sind auf 10 m standardisiert und wurden auf die Nabe in %1 m umgerechnet.</translation>
    </message>
    <message>
        <source>The bands are unweighted, and were A-weighted.</source>
        <translation>Die Bänder sind unbewertet und wurden A-bewertet.</translation>
    </message>
    <message>
        <source>The bands were taken as A-weighted.</source>
        <translation>Die Bänder wurden als A-bewertet angenommen.</translation>
    </message>
    <message>
        <source>Some bands do not add up to their total. The bands were read.</source>
        <translation>Manche Bänder ergeben nicht ihren Summenpegel. Gelesen wurden die Bänder.</translation>
    </message>
    <message>
        <source>The mode %1 at %2 m/s: %3</source>
        <translation>Der Modus %1 bei %2 m/s: %3</translation>
    </message>
    <message>
        <source>The mode %1: %2</source>
        <translation>Der Modus %1: %2</translation>
    </message>
    <message>
        <source>The mode %1 has no sound.</source>
        <translation>Der Modus %1 hat keine Schalldaten.</translation>
    </message>
    <message>
        <source>The mode %1 reaches only %2 dB(A), which is no turbine&apos;s sound power.</source>
        <translation>Der Modus %1 erreicht nur %2 dB(A), was kein Schallleistungspegel einer WEA ist.</translation>
    </message>
    <message>
        <source>The table has no wind speeds, so each level holds for all.</source>
        <translation>Die Tabelle hat keine Windgeschwindigkeiten, daher gilt jeder Pegel für alle.</translation>
    </message>
    <message>
        <source>Some modes have more power than the %1 kW of %2. Are they those of this type?</source>
        <translation>Manche Modi haben mehr Leistung als die %1 kW von %2. Gehören sie zu diesem Typ?</translation>
    </message>
    <message>
        <source>Beyond the table&apos;s wind speeds, a mode has its type&apos;s power, but no more than in its nearest row.</source>
        <translation>Außerhalb der Windgeschwindigkeiten der Tabelle hat ein Modus die Leistung seines Typs, aber nicht mehr als in seiner nächsten Zeile.</translation>
    </message>
    <message>
        <source>A mode with only a rating has its type&apos;s power curve, cut off at that rating.</source>
        <translation>Ein Modus, der nur eine Nennleistung hat, erhält die Leistungskurve seines Typs, dort abgeschnitten.</translation>
    </message>
    <message>
        <source>A mode without thrust coefficients casts its type&apos;s wake.</source>
        <translation>Ein Modus ohne Schubbeiwerte erzeugt den Nachlauf seines Typs.</translation>
    </message>
    <message>
        <source>The spectrum lacks the band at %1 Hz. It needs every third of an octave from 50 Hz to 10 kHz.</source>
        <translation>Dem Spektrum fehlt das Band bei %1 Hz. Es braucht jede Terz von 50 Hz bis 10 kHz.</translation>
    </message>
    <message>
        <source>The spectrum lacks the band at %1 Hz. It needs every octave from 63 Hz to 8 kHz.</source>
        <translation>Dem Spektrum fehlt das Band bei %1 Hz. Es braucht jede Oktave von 63 Hz bis 8 kHz.</translation>
    </message>
    <message>
        <source>Table %1</source>
        <translation>Tabelle %1</translation>
    </message>
    <message>
        <source>The file gives only the greatest sound power, which was taken for every wind speed.</source>
        <translation>Die Datei nennt nur den größten Schallleistungspegel; er wurde für jede Windgeschwindigkeit genommen.</translation>
    </message>
    <message>
        <source>No feasible layout of %1 turbines was found. The most that could be placed within the limits is %2.</source>
        <translation>Es wurde kein zulässiges Layout mit %1 WEA gefunden. Innerhalb der Grenzwerte ließen sich höchstens %2 platzieren.</translation>
    </message>
    <message>
        <source>the next shift in dB</source>
        <translation>Die nächste Verschiebung in dB</translation>
    </message>
    <message>
        <source>the greatest shift in dB</source>
        <translation>Die größte Verschiebung in dB</translation>
    </message>
    <message>
        <source>the least shift in dB</source>
        <translation>Die kleinste Verschiebung in dB</translation>
    </message>
    <message>
        <source>the step in dB</source>
        <translation>Die Schrittweite in dB</translation>
    </message>
    <message>
        <source>the number of shifts</source>
        <translation>Die Zahl der Verschiebungen</translation>
    </message>
    <message>
        <source>the sound at %1 m/s needs either a total or octaves.</source>
        <translation>Der Schall bei %1 m/s braucht entweder einen Summenpegel oder Oktaven.</translation>
    </message>
    <message>
        <source>the spectrum at %1 m/s has %2 bands, but needs the 8 octaves from 63 Hz to 8 kHz.</source>
        <translation>Das Spektrum bei %1 m/s hat %2 Bänder, braucht aber die 8 Oktaven von 63 Hz bis 8 kHz.</translation>
    </message>
    <message>
        <source>a sound power in dB(A)</source>
        <translation>Ein Schallleistungspegel in dB(A)</translation>
    </message>
    <message>
        <source>Turbine type &quot;%1&quot;, mode &quot;%2&quot;</source>
        <translation>WEA-Typ „%1“, Modus „%2“</translation>
    </message>
    <message>
        <source>each mode needs a name of its own.</source>
        <translation>Jeder Modus braucht einen eigenen Namen.</translation>
    </message>
    <message>
        <source>the offset in dB</source>
        <translation>Der Zuschlag in dB</translation>
    </message>
    <message>
        <source>the blade width in meters</source>
        <translation>Die Blatttiefe in Metern</translation>
    </message>
    <message>
        <source>the number of modes</source>
        <translation>Die Zahl der Modi</translation>
    </message>
    <message>
        <source>The layout has no turbine to connect.</source>
        <translation>Das Layout hat keine Anlage, die anzuschließen wäre.</translation>
    </message>
    <message>
        <source>NREL LandBOSSE 2.6.4, in US dollars of 2017, with 50 a meter for laying</source>
        <translation>NREL LandBOSSE 2.6.4, in US-Dollar von 2017, mit 50 je Meter für die Verlegung</translation>
    </message>
    <message>
        <source>NREL ORBIT 1.3.1, in US dollars, with 160 a meter for laying but nothing for pull-in, mobilization or weather</source>
        <translation>NREL ORBIT 1.3.1, in US-Dollar, mit 160 je Meter für die Verlegung, aber ohne Einzug, Mobilisierung und Wetter</translation>
    </message>
    <message>
        <source>Array cables were taken to be %1% of the cost model&apos;s capital, which the priced cables replace.</source>
        <translation>Die Parkverkabelung wurde mit %1 % der Investition des Kostenmodells angesetzt; die berechneten Kabel ersetzen diesen Anteil.</translation>
    </message>
    <message>
        <source>The loss &quot;%1&quot; was taken to be that of the array cables, whose computed loss replaces it.</source>
        <translation>Der Verlust „%1“ wurde als der der Parkverkabelung verstanden; ihr berechneter Verlust ersetzt ihn.</translation>
    </message>
    <message>
        <source>The project has no substation. Place or import one first.</source>
        <translation>Das Projekt hat kein Umspannwerk. Setzen oder importieren Sie zunächst eines.</translation>
    </message>
    <message>
        <source>The project has a substation but no cable type. Add or import one first.</source>
        <translation>Das Projekt hat ein Umspannwerk, aber keinen Kabeltyp. Ergänzen oder importieren Sie zunächst einen.</translation>
    </message>
    <message>
        <source>The cable type &quot;%1&quot; has neither a current nor a capacity.</source>
        <translation>Für den Kabeltyp „%1“ ist weder ein Strom noch eine Leistung angegeben.</translation>
    </message>
    <message>
        <source>Cable length</source>
        <translation>Kabellänge</translation>
    </message>
    <message>
        <source>Cable cost</source>
        <translation>Kabelkosten</translation>
    </message>
    <message>
        <source>Cable loss</source>
        <translation>Kabelverlust</translation>
    </message>
    <message>
        <source>Cables</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Bends</source>
        <translation>Knickpunkte</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Feeders</source>
        <translation>Abgänge</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>Materialliste</translation>
    </message>
    <message>
        <source>Cable connection</source>
        <translation>Kabelanschluss</translation>
    </message>
    <message>
        <source>Each turbine reaches a substation</source>
        <translation>Jede Anlage erreicht ein Umspannwerk</translation>
    </message>
    <message>
        <source>%1 of %2 do</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Cable load</source>
        <translation>Kabellast</translation>
    </message>
    <message>
        <source>At most %1 MW</source>
        <translation>Höchstens %1 MW</translation>
    </message>
    <message>
        <source>Greatest %1 MW</source>
        <translation>Höchstwert %1 MW</translation>
    </message>
    <message>
        <source>Cable topology</source>
        <translation>Kabeltopologie</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>Branched</source>
        <translation>Verzweigt</translation>
    </message>
    <message>
        <source>Cable crossings</source>
        <translation>Kabelkreuzungen</translation>
    </message>
    <message>
        <source>No two cables cross</source>
        <translation>Keine zwei Kabel kreuzen sich</translation>
    </message>
    <message>
        <source>Cable obstacles</source>
        <translation>Kabelhindernisse</translation>
    </message>
    <message>
        <source>Around the exclusions that block cables</source>
        <translation>Um die für Kabel gesperrten Ausschlussflächen herum</translation>
    </message>
    <message>
        <source>Cable ground</source>
        <translation>Kabelgebiet</translation>
    </message>
    <message>
        <source>Inside the site and its corridors</source>
        <translation>Innerhalb des Standorts und seiner Korridore</translation>
    </message>
    <message>
        <source>Locked links</source>
        <translation>Gesperrte Verbindungen</translation>
    </message>
    <message>
        <source>All are kept</source>
        <translation>Alle bleiben erhalten</translation>
    </message>
    <message>
        <source>%1 locked</source>
        <translation>%1 gesperrt</translation>
    </message>
    <message>
        <source>Substation load</source>
        <translation>Last der Umspannwerke</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Höchstens %1</translation>
    </message>
    <message>
        <source>%1 MW</source>
        <translation>%1 MW</translation>
    </message>
    <message>
        <source>Substation clearance</source>
        <translation>Abstand zu Umspannwerken</translation>
    </message>
    <message>
        <source>At least %1 m</source>
        <translation>Mindestens %1 m</translation>
    </message>
    <message>
        <source>Nearest %1 m</source>
        <translation>Geringster %1 m</translation>
    </message>
    <message>
        <source>%1 to %2: %3, %4 m, carries %5 MW, loses %6 MWh a year</source>
        <translation>%1 nach %2: %3, %4 m, trägt %5 MW, verliert %6 MWh im Jahr</translation>
    </message>
    <message>
        <source>%1 (locked)</source>
        <translation>%1 (gesperrt)</translation>
    </message>
    <message>
        <source>Substation</source>
        <translation>Umspannwerk</translation>
    </message>
    <message>
        <source>%1: %2 MW, feeders: %3</source>
        <translation>%1: %2 MW, Abgänge: %3</translation>
    </message>
    <message>
        <source>The project has %1 substations; the limit is %2.</source>
        <translation>Das Projekt hat %1 Umspannwerke; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>A substation has no id.</source>
        <translation>Ein Umspannwerk hat keine ID.</translation>
    </message>
    <message>
        <source>Two substations have the id &quot;%1&quot;.</source>
        <translation>Zwei Umspannwerke haben die ID „%1“.</translation>
    </message>
    <message>
        <source>The substation &quot;%1&quot; lies at no place on Earth.</source>
        <translation>Das Umspannwerk „%1“ liegt an keinem Ort der Erde.</translation>
    </message>
    <message>
        <source>A substation and a turbine both have the id &quot;%1&quot;.</source>
        <translation>Ein Umspannwerk und eine Anlage haben beide die ID „%1“.</translation>
    </message>
    <message>
        <source>The project has %1 cable types; the limit is %2.</source>
        <translation>Das Projekt hat %1 Kabeltypen; die Grenze liegt bei %2.</translation>
    </message>
    <message>
        <source>kV</source>
        <translation>kV</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>by capacity</source>
        <translation>nach Leistung</translation>
    </message>
    <message>
        <source>by current</source>
        <translation>nach Strom</translation>
    </message>
    <message>
        <source>Ω/km</source>
        <translation>Ω/km</translation>
    </message>
    <message>
        <source>Of one conductor.</source>
        <translation>Eines Leiters.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>Clearance from turbines</source>
        <translation>Abstand zu Anlagen</translation>
    </message>
    <message>
        <source>No turbine may stand closer to a substation.</source>
        <translation>Keine Anlage darf näher an einem Umspannwerk stehen.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Topology</source>
        <translation>Topologie</translation>
    </message>
    <message>
        <source>A radial network has strings that never branch.</source>
        <translation>Ein radiales Netz besteht aus Strängen, die sich nie verzweigen.</translation>
    </message>
    <message>
        <source>Stay inside the site</source>
        <translation>Innerhalb des Standorts bleiben</translation>
    </message>
    <message>
        <source>Either way, cables go around the exclusions that block them.</source>
        <translation>In jedem Fall umgehen Kabel die Ausschlussflächen, die für sie gesperrt sind.</translation>
    </message>
    <message>
        <source>Corridors between regions</source>
        <translation>Korridore zwischen Flächen</translation>
    </message>
    <message>
        <source>Strips this wide join separate regions, and substations outside them, across the shortest gaps.</source>
        <translation>Streifen dieser Breite verbinden getrennte Flächen und außerhalb liegende Umspannwerke über die kürzesten Lücken.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Power factor</source>
        <translation>Leistungsfaktor</translation>
    </message>
    <message>
        <source>Not counted twice</source>
        <translation>Nicht doppelt gezählt</translation>
    </message>
    <message>
        <source>Cables in the cost model</source>
        <translation>Kabel im Kostenmodell</translation>
    </message>
    <message>
        <source>This share of the cost model&apos;s capital stands for array cables, and is taken out.</source>
        <translation>Dieser Anteil der Investition des Kostenmodells steht für die Parkverkabelung und wird herausgerechnet.</translation>
    </message>
    <message>
        <source>Flat loss replaced</source>
        <translation>Ersetzter pauschaler Verlust</translation>
    </message>
    <message>
        <source>The name of the loss that stands for the array cables. Their computed loss takes its place.</source>
        <translation>Der Name des Verlusts, der für die Parkverkabelung steht. Ihr berechneter Verlust tritt an seine Stelle.</translation>
    </message>
    <message>
        <source>Near a substation</source>
        <translation>Nahe einem Umspannwerk</translation>
    </message>
    <message>
        <source>No way for a cable</source>
        <translation>Kein Weg für ein Kabel</translation>
    </message>
    <message>
        <source>Each turbine has one path to a substation, and cables never cross. They have no width: they may share a trench, and a detour bends at a turbine or at the corner of an obstacle. Lengths are horizontal, without slack or risers.</source>
        <translation>Jede Anlage hat genau einen Weg zu einem Umspannwerk, und Kabel kreuzen sich nie. Sie haben keine Breite: Sie dürfen sich einen Graben teilen, und ein Umweg knickt an einer Anlage oder an der Ecke eines Hindernisses ab. Längen sind waagerecht gemessen, ohne Reserve und Aufstiege.</translation>
    </message>
    <message>
        <source>A cable must carry the rated power of all turbines behind it. Of the types that can, it gets the one with the least price plus discounted loss. The loss follows from the mean of the squared power over all wind states, with wakes, and reduces the net AEP.</source>
        <translation>Ein Kabel muss die Nennleistung aller Anlagen hinter ihm tragen. Unter den Typen, die das können, erhält es den mit der kleinsten Summe aus Preis und abgezinstem Verlust. Der Verlust folgt aus dem Mittel der quadrierten Leistung über alle Windzustände, mit Nachlauf, und mindert den Nettoertrag.</translation>
    </message>
    <message>
        <source>Substations, transformers and the export cable are neither priced nor given a loss here.</source>
        <translation>Für Umspannwerke, Transformatoren und das Exportkabel werden hier weder Kosten noch Verluste berechnet.</translation>
    </message>
    <message>
        <source>Source of the cable types: %1.</source>
        <translation>Quelle der Kabeltypen: %1.</translation>
    </message>
    <message>
        <source>The layout has no cables yet, so the figures are those of a quick draft. Routing finds a cheaper network.</source>
        <translation>Das Layout hat noch keine Kabel, daher gelten die Zahlen für einen schnellen Entwurf. Die Trassierung findet ein günstigeres Netz.</translation>
    </message>
    <message>
        <source>The layout&apos;s cables no longer fit, so the figures are those of a quick repair. %1</source>
        <translation>Die Kabel des Layouts passen nicht mehr, daher gelten die Zahlen für eine schnelle Reparatur. %1</translation>
    </message>
    <message>
        <source>No network was found that keeps every locked link.</source>
        <translation>Es wurde kein Netz gefunden, das jede gesperrte Verbindung erhält.</translation>
    </message>
    <message>
        <source>No valid cable network was found. %1</source>
        <translation>Es wurde kein gültiges Kabelnetz gefunden. %1</translation>
    </message>
    <message>
        <source>%1 can only be connected to another turbine or to a substation.</source>
        <translation>%1 lässt sich nur mit einer anderen Anlage oder einem Umspannwerk verbinden.</translation>
    </message>
    <message>
        <source>No cable can run from %1 to %2.</source>
        <translation>Kein Kabel kann von %1 nach %2 führen.</translation>
    </message>
    <message>
        <source>No cable type is strong enough for a turbine of %1 MW: the strongest carries %2 MW.</source>
        <translation>Kein Kabeltyp ist stark genug für eine Anlage mit %1 MW: Der stärkste trägt %2 MW.</translation>
    </message>
    <message>
        <source>No cable leads from %1 to a substation.</source>
        <translation>Kein Kabel führt von %1 zu einem Umspannwerk.</translation>
    </message>
    <message>
        <source>The cable from %1 to %2 closes a ring or joins two substations.</source>
        <translation>Das Kabel von %1 nach %2 schließt einen Ring oder verbindet zwei Umspannwerke.</translation>
    </message>
    <message>
        <source>The network is to be radial, but branches at %1.</source>
        <translation>Das Netz soll radial sein, verzweigt sich aber an %1.</translation>
    </message>
    <message>
        <source>The cable from %1 to %2 carries %3 MW, but the strongest type only %4 MW.</source>
        <translation>Das Kabel von %1 nach %2 trägt %3 MW, der stärkste Typ aber nur %4 MW.</translation>
    </message>
    <message>
        <source>The substation %1 has %2 feeders; its limit is %3.</source>
        <translation>Das Umspannwerk %1 hat %2 Abgänge; seine Grenze liegt bei %3.</translation>
    </message>
    <message>
        <source>The substation %1 takes %2 MW; its limit is %3 MW.</source>
        <translation>Das Umspannwerk %1 nimmt %2 MW auf; seine Grenze liegt bei %3 MW.</translation>
    </message>
    <message>
        <source>The cable from %1 to %2 runs through an exclusion that blocks cables.</source>
        <translation>Das Kabel von %1 nach %2 verläuft durch eine für Kabel gesperrte Ausschlussfläche.</translation>
    </message>
    <message>
        <source>The cable from %1 to %2 leaves the site.</source>
        <translation>Das Kabel von %1 nach %2 verlässt den Standort.</translation>
    </message>
    <message>
        <source>The cable from %1 to %2 crosses that from %3 to %4.</source>
        <translation>Das Kabel von %1 nach %2 kreuzt das von %3 nach %4.</translation>
    </message>
    <message>
        <source>%1 stands %2 m from the substation %3; the clearance is %4 m.</source>
        <translation>%1 steht %2 m vom Umspannwerk %3 entfernt; der Mindestabstand beträgt %4 m.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>No cable can reach %1: cables must stay inside the site, which does not extend there.</source>
        <translation>Kein Kabel kann %1 erreichen: Kabel müssen innerhalb des Standorts bleiben, der nicht bis dorthin reicht.</translation>
    </message>
    <message>
        <source>No cable can reach %1: an exclusion that blocks cables covers the place.</source>
        <translation>Kein Kabel kann %1 erreichen: Eine für Kabel gesperrte Ausschlussfläche bedeckt die Stelle.</translation>
    </message>
    <message>
        <source>No cable can reach %1: exclusions that block cables close every way to a substation.</source>
        <translation>Kein Kabel kann %1 erreichen: Für Kabel gesperrte Ausschlussflächen versperren jeden Weg zu einem Umspannwerk.</translation>
    </message>
    <message>
        <source>No cable type is strong enough for %1: the turbine has %2 MW, and the strongest type carries %3 MW.</source>
        <translation>Kein Kabeltyp ist stark genug für %1: Die Anlage hat %2 MW, und der stärkste Typ trägt %3 MW.</translation>
    </message>
    <message>
        <source>The locked link from %1 to %2 cannot be kept: no way leads from one to the other.</source>
        <translation>Die gesperrte Verbindung von %1 nach %2 lässt sich nicht halten: Kein Weg führt vom einen Ende zum anderen.</translation>
    </message>
    <message>
        <source>The locked link from %1 to %2 cannot be kept: with other locked links it closes a ring.</source>
        <translation>Die gesperrte Verbindung von %1 nach %2 lässt sich nicht halten: Mit anderen gesperrten Verbindungen schließt sie einen Ring.</translation>
    </message>
    <message>
        <source>The locked link from %1 to %2 cannot be kept: it joins more power than the strongest cable type carries.</source>
        <translation>Die gesperrte Verbindung von %1 nach %2 lässt sich nicht halten: Sie vereint mehr Leistung, als der stärkste Kabeltyp trägt.</translation>
    </message>
    <message>
        <source>The locked link from %1 to %2 cannot be kept: it would branch a radial network.</source>
        <translation>Die gesperrte Verbindung von %1 nach %2 lässt sich nicht halten: Sie würde ein radiales Netz verzweigen.</translation>
    </message>
    <message>
        <source>The locked link from %1 to %2 cannot be kept: the substation has no feeder left.</source>
        <translation>Die gesperrte Verbindung von %1 nach %2 lässt sich nicht halten: Das Umspannwerk hat keinen Abgang mehr frei.</translation>
    </message>
    <message>
        <source>Too few feeders at %1: %2 turbines of %3 MW in all need at least %4 with the strongest cable type, and the limit is %5.</source>
        <translation>Zu wenige Abgänge an %1: %2 Anlagen mit zusammen %3 MW brauchen mit dem stärksten Kabeltyp mindestens %4, und die Grenze liegt bei %5.</translation>
    </message>
    <message>
        <source>Too much load for %1: the turbines have %2 MW, and the limits leave room for %3 MW.</source>
        <translation>Zu viel Last für %1: Die Anlagen haben %2 MW, und die Grenzen lassen Raum für %3 MW.</translation>
    </message>
    <message>
        <source>The substation %1 stands in an exclusion that blocks cables.</source>
        <translation>Das Umspannwerk %1 steht in einer für Kabel gesperrten Ausschlussfläche.</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>Nearest turbine</source>
        <translation>Nächste WEA</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m from the dwelling &quot;%3&quot;, but must keep %4 m.</source>
        <translation>WEA %1 steht %2 m vom Wohnhaus „%3“ entfernt, muss aber %4 m einhalten.</translation>
    </message>
    <message>
        <source>Setback from dwellings</source>
        <translation>Abstand zu Wohnhäusern</translation>
    </message>
    <message>
        <source>Dwellings where the elevation has no data take their ground from the nearest heights that are known: %1 of %2 do.</source>
        <translation>Wohnhäuser, an denen Höhendaten fehlen, erhalten ihre Geländehöhe aus den nächsten bekannten Höhen: %1 von %2.</translation>
    </message>
    <message>
        <source>as for all</source>
        <translation>wie für alle</translation>
    </message>
    <message>
        <source>from the elevation</source>
        <translation>aus der Geländehöhe</translation>
    </message>
    <message>
        <source>dB(A)</source>
        <translation>dB(A)</translation>
    </message>
    <message>
        <source>all sides</source>
        <translation>alle Seiten</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Level ground at</source>
        <translation>Ebenes Gelände auf</translation>
    </message>
    <message>
        <source>interpolated</source>
        <translation>interpoliert</translation>
    </message>
    <message>
        <source>Where there is no elevation, turbines stand at this height. Otherwise their ground is interpolated between the heights that dwellings state.</source>
        <translation>Ohne Höhenraster stehen die WEA auf dieser Höhe. Andernfalls wird ihre Geländehöhe zwischen den Höhen der Wohnhäuser interpoliert.</translation>
    </message>
    <message>
        <source>There are %1 dwellings, but the limit is %2.</source>
        <translation>Es gibt %1 Wohnhäuser, die Grenze liegt aber bei %2.</translation>
    </message>
    <message>
        <source>The outline of the dwelling &quot;%1&quot; needs at least three corners, each a place on Earth.</source>
        <translation>Der Umriss des Wohnhauses „%1“ braucht mindestens drei Ecken, die alle auf der Erde liegen.</translation>
    </message>
    <message>
        <source>Too near a dwelling</source>
        <translation>Zu nah an einem Wohnhaus</translation>
    </message>
    <message>
        <source>Turbines and dwellings stand on the project&apos;s elevation, unless a height is stated for them.</source>
        <translation>WEA und Wohnhäuser stehen auf der Geländehöhe des Projekts, sofern für sie keine Höhe angegeben ist.</translation>
    </message>
    <message>
        <source>The project has no elevation, so the ground is taken as level at %1 m, unless a height is stated for a place.</source>
        <translation>Das Projekt hat kein Höhenraster. Das Gelände gilt daher als eben auf %1 m, sofern für einen Ort keine Höhe angegeben ist.</translation>
    </message>
    <message>
        <source>The project has no elevation, so the ground between turbines and dwellings is taken as level.</source>
        <translation>Das Projekt hat kein Höhenraster. Das Gelände zwischen WEA und Wohnhäusern gilt daher als eben.</translation>
    </message>
    <message>
        <source>The project has no elevation. The ground is interpolated between the heights that are stated for dwellings and other spots, and hides no turbine.</source>
        <translation>Das Projekt hat kein Höhenraster. Das Gelände wird zwischen den Höhen interpoliert, die für Wohnhäuser und andere Punkte angegeben sind, und verdeckt keine WEA.</translation>
    </message>
    <message>
        <source>Dwelling</source>
        <translation>Wohnhaus</translation>
    </message>
    <message>
        <source>In the worst case: a clear sky, and rotors that always turn and face the sun.</source>
        <translation>Im ungünstigsten Fall: wolkenloser Himmel und Rotoren, die sich immer drehen und zur Sonne zeigen.</translation>
    </message>
    <message>
        <source>Needs each month&apos;s sunshine.</source>
        <translation>Braucht den Sonnenschein jedes Monats.</translation>
    </message>
    <message>
        <source>Keep the limits by</source>
        <translation>Grenzwerte einhalten durch</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>from the coordinates</source>
        <translation>aus den Koordinaten</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Negative south of the equator.</source>
        <translation>Negativ südlich des Äquators.</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>Negative west of Greenwich.</source>
        <translation>Negativ westlich von Greenwich.</translation>
    </message>
    <message>
        <source>Grid north</source>
        <translation>Gitternord</translation>
    </message>
    <message>
        <source>The true bearing of the y axis, clockwise.</source>
        <translation>Die Richtung der y-Achse gegen geografisch Nord, im Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Sunshine by month</source>
        <translation>Sonnenschein je Monat</translation>
    </message>
    <message>
        <source>Twelve shares of the daylight hours, from January on. They give the expected case.</source>
        <translation>Zwölf Anteile an den Tageslichtstunden, ab Januar. Aus ihnen folgt der erwartete Fall.</translation>
    </message>
    <message>
        <source>Shadows</source>
        <translation>Schatten</translation>
    </message>
    <message>
        <source>Lowest sun</source>
        <translation>Niedrigster Sonnenstand</translation>
    </message>
    <message>
        <source>Longest shadow</source>
        <translation>Längster Schatten</translation>
    </message>
    <message>
        <source>A type&apos;s blade width may shorten it.</source>
        <translation>Die Blatttiefe eines Typs kann ihn verkürzen.</translation>
    </message>
    <message>
        <source>Rotors shade like spheres</source>
        <translation>Rotoren beschatten wie Kugeln</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>Shadow flicker: the time step is %1 s, but must divide a day.</source>
        <translation>Schattenwurf: Der Zeitschritt ist %1 s, muss aber einen Tag ohne Rest teilen.</translation>
    </message>
    <message>
        <source>Shadow flicker: the sunshine has %1 values, but needs one for each of the 12 months.</source>
        <translation>Schattenwurf: Der Sonnenschein hat %1 Werte, braucht aber einen für jeden der 12 Monate.</translation>
    </message>
    <message>
        <source>Shadow flicker: the running shares have %1 sectors, but the limit is %2, or twice that for an even number.</source>
        <translation>Schattenwurf: Die Betriebsanteile haben %1 Sektoren, die Grenze liegt aber bei %2, bei gerader Anzahl beim Doppelten.</translation>
    </message>
    <message>
        <source>Shadow flicker: the running shares sum to %1, but a year has only 1.</source>
        <translation>Schattenwurf: Die Betriebsanteile ergeben zusammen %1, ein Jahr hat aber nur 1.</translation>
    </message>
    <message>
        <source>Shadow flicker follows the German guideline (LAI 2020). In the worst case the sky is always clear, and rotors always turn and face the sun. The sun is a point without refraction, and counts from %1° above the horizon. A moment counts once, however many rotors shade it. Shadows reach as far as a blade covers a fifth of the sun, and at most %2 m. Existing turbines count; one whose tip the terrain hides does not. Trees and buildings are left out.</source>
        <translation>Der Schattenwurf folgt den WKA-Schattenwurfhinweisen (LAI 2020). Im ungünstigsten Fall ist der Himmel immer wolkenlos, und die Rotoren drehen sich immer und zeigen zur Sonne. Die Sonne ist ein Punkt ohne Refraktion und zählt ab %1° über dem Horizont. Ein Zeitpunkt zählt einmal, gleich wie viele Rotoren ihn beschatten. Schatten reichen so weit, wie ein Blatt ein Fünftel der Sonne verdeckt, höchstens aber %2 m. Bestehende WEA zählen mit; eine WEA, deren Blattspitze das Gelände verdeckt, zählt nicht. Bäume und Gebäude bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>The site lies at latitude %1° and longitude %2°, and grid north at %3° from true north.</source>
        <translation>Der Standort liegt auf %1° Breite und %2° Länge; Gitternord weicht um %3° von geografisch Nord ab.</translation>
    </message>
    <message>
        <source>In the expected case, rotors face each sector of the wind for its share of the running time, and each month counts by its share of sunshine.</source>
        <translation>Im erwarteten Fall zeigen die Rotoren für dessen Anteil an der Betriebszeit in jeden Windsektor, und jeder Monat zählt mit seinem Anteil an Sonnenschein.</translation>
    </message>
    <message>
        <source>Once a dwelling has had its day&apos;s or its year&apos;s allowance, each of the farm&apos;s turbines stops while it would shade it. The figures at the dwellings are those that remain. A stop costs the turbine&apos;s mean power, for the share of that time in which the sun shines, or for all of it if the sunshine is not given.</source>
        <translation>Sobald ein Wohnhaus sein Tages- oder Jahreskontingent erreicht hat, steht jede WEA des Parks still, solange sie es beschatten würde. Die Werte an den Wohnhäusern sind die verbleibenden. Ein Stillstand kostet die mittlere Leistung der WEA, und zwar für den Anteil dieser Zeit, in dem die Sonne scheint, oder für die ganze Zeit, wenn der Sonnenschein nicht angegeben ist.</translation>
    </message>
    <message>
        <source>Shadow flicker</source>
        <translation>Schattenwurf</translation>
    </message>
    <message>
        <source>Shadow flicker needs the site&apos;s place on Earth, and the project has no coordinate system. Choose one, or give the latitude, the longitude and the bearing of grid north in the flicker settings.</source>
        <translation>Der Schattenwurf braucht die Lage des Standorts auf der Erde, und das Projekt hat kein Koordinatensystem. Wählen Sie eines, oder geben Sie Breitengrad, Längengrad und Gitternord in den Einstellungen zum Schattenwurf an.</translation>
    </message>
    <message>
        <source>A limit on the expected flicker needs each month&apos;s sunshine. Give it in the flicker settings.</source>
        <translation>Ein Grenzwert für die erwartete Beschattung braucht den Sonnenschein jedes Monats. Geben Sie ihn in den Einstellungen zum Schattenwurf an.</translation>
    </message>
    <message>
        <source>h/yr</source>
        <translation>h/a</translation>
    </message>
    <message>
        <source>Most flicker at a dwelling</source>
        <translation>Stärkste Beschattung</translation>
    </message>
    <message>
        <source>Dwellings with too much flicker</source>
        <translation>Wohnhäuser mit zu viel Schatten</translation>
    </message>
    <message>
        <source>Each dwelling&apos;s limits, kept by shutdowns</source>
        <translation>Die Grenzwerte jedes Wohnhauses, eingehalten durch Abschaltung</translation>
    </message>
    <message>
        <source>Each dwelling&apos;s limits</source>
        <translation>Die Grenzwerte jedes Wohnhauses</translation>
    </message>
    <message>
        <source>At most %1 h a year and %2 min a day</source>
        <translation>Höchstens %1 h pro Jahr und %2 min pro Tag</translation>
    </message>
    <message>
        <source>The existing turbines alone cast too much flicker, so no layout can keep the limits. %1 Give such a dwelling a limit of its own.</source>
        <translation>Schon die bestehenden WEA werfen zu viel Schatten, daher kann kein Layout die Grenzwerte einhalten. %1 Geben Sie einem solchen Wohnhaus einen eigenen Grenzwert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>The limits on flicker bind at %1; shutting turbines down would lift them.</source>
        <translation>Die Grenzwerte für Schattenwurf greifen an %1; eine Abschaltung der WEA würde sie entschärfen.</translation>
    </message>
    <message>
        <source>Flicker limit</source>
        <translation>Grenzwert Schatten</translation>
    </message>
    <message>
        <source>Worst day</source>
        <translation>Ungünstigster Tag</translation>
    </message>
    <message>
        <source>Days with flicker</source>
        <translation>Tage mit Schatten</translation>
    </message>
    <message>
        <source>Expected flicker</source>
        <translation>Erwartete Beschattung</translation>
    </message>
    <message>
        <source>Without shutdowns</source>
        <translation>Ohne Abschaltung</translation>
    </message>
    <message>
        <source>The dwelling &quot;%1&quot; has %2 h of flicker a year, but may have %3.</source>
        <translation>Das Wohnhaus „%1“ wird %2 h pro Jahr beschattet, zulässig sind %3.</translation>
    </message>
    <message>
        <source>The dwelling &quot;%1&quot; has %2 min of flicker on its worst day, but may have %3.</source>
        <translation>Das Wohnhaus „%1“ wird am ungünstigsten Tag %2 min beschattet, zulässig sind %3.</translation>
    </message>
    <message>
        <source>The dwelling &quot;%1&quot; can expect %2 h of flicker a year, but may have %3.</source>
        <translation>Am Wohnhaus „%1“ sind %2 h Beschattung pro Jahr zu erwarten, zulässig sind %3.</translation>
    </message>
    <message>
        <source>%1 h of flicker a year, %2 min on the worst day</source>
        <translation>%1 h Beschattung pro Jahr, %2 min am ungünstigsten Tag</translation>
    </message>
    <message>
        <source>Shut down</source>
        <translation>Abgeschaltet</translation>
    </message>
    <message>
        <source>Lost to shutdowns</source>
        <translation>Verlust durch Abschaltung</translation>
    </message>
    <message>
        <source>The project&apos;s coordinate system does not say where on Earth (%1, %2) lies. Check it, or give the latitude, the longitude and the bearing of grid north in the flicker settings.</source>
        <translation>Das Koordinatensystem des Projekts sagt nicht, wo auf der Erde (%1, %2) liegt. Prüfen Sie es, oder geben Sie Breitengrad, Längengrad und Gitternord in den Einstellungen zum Schattenwurf an.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Per kW</source>
        <translation>Je kW</translation>
    </message>
    <message>
        <source>Per turbine</source>
        <translation>Je Anlage</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Steepest slope</source>
        <translation>Größte Neigung</translation>
    </message>
    <message>
        <source>Over one cell of the raster to each side of a turbine. 10% is 5.7°.</source>
        <translation>Über eine Rasterzelle zu jeder Seite einer Anlage. 10 % sind 5,7°.</translation>
    </message>
    <message>
        <source>Lowest elevation</source>
        <translation>Kleinste Höhe</translation>
    </message>
    <message>
        <source>Highest elevation</source>
        <translation>Größte Höhe</translation>
    </message>
    <message>
        <source>Least depth</source>
        <translation>Kleinste Tiefe</translation>
    </message>
    <message>
        <source>With 0, turbines keep off dry land.</source>
        <translation>Mit 0 meiden Anlagen das Land.</translation>
    </message>
    <message>
        <source>Greatest depth</source>
        <translation>Größte Tiefe</translation>
    </message>
    <message>
        <source>Foundations</source>
        <translation>Fundamente</translation>
    </message>
    <message>
        <source>Foundation cost by depth</source>
        <translation>Fundamentkosten nach Tiefe</translation>
    </message>
    <message>
        <source>A foundation costs the sum of both columns, with straight lines between the rows. Without rows, foundations stay within the cost model.</source>
        <translation>Ein Fundament kostet die Summe beider Spalten, linear zwischen den Zeilen. Ohne Zeilen bleiben die Fundamente im Kostenmodell.</translation>
    </message>
    <message>
        <source>Costs rise on beyond the deepest row</source>
        <translation>Nach der tiefsten Zeile weiter steigen</translation>
    </message>
    <message>
        <source>Already in the cost model</source>
        <translation>Schon im Kostenmodell</translation>
    </message>
    <message>
        <source>The share of the cost model&apos;s capital that stands for foundations. It is taken out, so that they do not count twice.</source>
        <translation>Der Anteil der Investition im Kostenmodell, der für Fundamente steht. Er wird abgezogen, damit sie nicht doppelt zählen.</translation>
    </message>
    <message>
        <source>The depths of the foundation table must ascend, but %1 m follows %2 m.</source>
        <translation>Die Tiefen der Fundamenttabelle müssen steigen, aber %1 m folgt auf %2 m.</translation>
    </message>
    <message>
        <source>The limits on elevation and depth leave no ground: it would have to lie above %1 m and below %2 m.</source>
        <translation>Die Grenzen für Höhe und Tiefe lassen kein Gelände übrig: Es müsste über %1 m und unter %2 m liegen.</translation>
    </message>
    <message>
        <source>No data on the ground</source>
        <translation>Keine Geländedaten</translation>
    </message>
    <message>
        <source>Ground beyond its limits</source>
        <translation>Gelände außerhalb der Grenzwerte</translation>
    </message>
    <message>
        <source>The ground does not yet bend the wind: hills neither speed it up nor turn it, and wakes run as if all turbines stood at one level.</source>
        <translation>Das Gelände beeinflusst den Wind noch nicht: Hügel beschleunigen und drehen ihn nicht, und Nachläufe verlaufen, als stünden alle Anlagen auf einer Höhe.</translation>
    </message>
    <message>
        <source>The heights come from %1: %2 by %3 cells of %4 by %5 m. They are bilinear between the cells&apos; centers. Slopes are taken over one cell to each side, so coarse cells understate them.</source>
        <translation>Die Höhen stammen aus %1: %2 mal %3 Zellen von %4 mal %5 m. Zwischen den Zellmitten sind sie bilinear. Neigungen gelten über eine Zelle zu jeder Seite; grobe Zellen unterschätzen sie daher.</translation>
    </message>
    <message>
        <source>The ground has no heights. Import an elevation or depth raster, or remove the ground.</source>
        <translation>Das Gelände hat keine Höhen. Importieren Sie ein Höhen- oder Tiefenraster, oder entfernen Sie das Gelände.</translation>
    </message>
    <message>
        <source>%1 stands on a slope of %2°; the limit is %3°.</source>
        <translation>%1 steht auf einer Neigung von %2°; die Grenze ist %3°.</translation>
    </message>
    <message>
        <source>%1 stands at an elevation of %2 m; the lowest allowed is %3 m.</source>
        <translation>%1 steht auf %2 m Höhe; erlaubt sind mindestens %3 m.</translation>
    </message>
    <message>
        <source>%1 stands at an elevation of %2 m; the highest allowed is %3 m.</source>
        <translation>%1 steht auf %2 m Höhe; erlaubt sind höchstens %3 m.</translation>
    </message>
    <message>
        <source>%1 stands at a depth of %2 m; the least allowed is %3 m.</source>
        <translation>%1 steht in %2 m Tiefe; erlaubt sind mindestens %3 m.</translation>
    </message>
    <message>
        <source>%1 stands at a depth of %2 m; the greatest allowed is %3 m.</source>
        <translation>%1 steht in %2 m Tiefe; erlaubt sind höchstens %3 m.</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Mean depth</source>
        <translation>Mittlere Tiefe</translation>
    </message>
    <message>
        <source>Mean elevation</source>
        <translation>Mittlere Höhe</translation>
    </message>
    <message>
        <source>Data on the ground</source>
        <translation>Geländedaten</translation>
    </message>
    <message>
        <source>Under every turbine</source>
        <translation>Unter jeder Anlage</translation>
    </message>
    <message>
        <source>Under %1 of %2</source>
        <translation>Unter %1 von %2</translation>
    </message>
    <message>
        <source>%1 stands where the ground&apos;s raster has no data.</source>
        <translation>%1 steht, wo das Geländeraster keine Daten hat.</translation>
    </message>
    <message>
        <source>%1 stands too near a gap in the ground&apos;s raster for its slope to be known.</source>
        <translation>%1 steht zu nah an einer Lücke im Geländeraster; die Neigung ist dort unbekannt.</translation>
    </message>
    <message>
        <source>At least %1</source>
        <translation>Mindestens %1</translation>
    </message>
    <message>
        <source>Foundation</source>
        <translation>Fundament</translation>
    </message>
    <message>
        <source>Turbines without a known depth: %1. The total counts their foundations as at %2 m, the table&apos;s deepest row.</source>
        <translation>Anlagen ohne bekannte Tiefe: %1. In der Summe zählen ihre Fundamente wie bei %2 m, der tiefsten Zeile der Tabelle.</translation>
    </message>
    <message>
        <source>Turbines deeper than the foundation table&apos;s %2 m: %1. Their costs are extrapolated.</source>
        <translation>Anlagen tiefer als die %2 m der Fundamenttabelle: %1. Ihre Kosten sind extrapoliert.</translation>
    </message>
    <message>
        <source>Turbines deeper than the foundation table&apos;s %2 m: %1. They cost no more than that row.</source>
        <translation>Anlagen tiefer als die %2 m der Fundamenttabelle: %1. Sie kosten nicht mehr als diese Zeile.</translation>
    </message>
    <message>
        <source>The ground&apos;s stored heights are damaged. Import the raster again.</source>
        <translation>Die gespeicherten Geländehöhen sind beschädigt. Importieren Sie das Raster erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; by %2 dB</source>
        <translation>„%1“ um %2 dB</translation>
    </message>
    <message>
        <source>No choice of modes was found that keeps all limits on noise at once. Move or remove turbines.</source>
        <translation>Es wurde keine Wahl der Modi gefunden, die alle Schallgrenzwerte zugleich einhält. Verschieben oder entfernen Sie WEA.</translation>
    </message>
    <message>
        <source>Even the quietest modes are too loud: at %1. Move or remove turbines.</source>
        <translation>Selbst die leisesten Modi sind zu laut: an %1. Verschieben oder entfernen Sie WEA.</translation>
    </message>
    <message>
        <source>Modes are chosen to keep limits on noise, and the project has no dwellings with such limits.</source>
        <translation>Modi werden gewählt, um Schallgrenzwerte einzuhalten, und das Projekt hat keine Wohnhäuser mit solchen Grenzwerten.</translation>
    </message>
    <message>
        <source>There are no turbines to choose modes for. Place some first.</source>
        <translation>Es gibt keine WEA, für die Modi zu wählen wären. Platzieren Sie zuerst einige.</translation>
    </message>
    <message>
        <source>Wind speeds</source>
        <translation>Windgeschwindigkeiten</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>By night</source>
        <translation>Nachts</translation>
    </message>
    <message>
        <source>For the dwellings that have none of their own.</source>
        <translation>Für die Wohnhäuser, die keinen eigenen haben.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>ISO 9613-2</source>
        <translation>ISO 9613-2</translation>
    </message>
    <message>
        <source>German interim procedure</source>
        <translation>Interimsverfahren</translation>
    </message>
    <message>
        <source>UK: IOA Good Practice Guide</source>
        <translation>UK: IOA Good Practice Guide</translation>
    </message>
    <message>
        <source>Propagation</source>
        <translation>Ausbreitung</translation>
    </message>
    <message>
        <source>the method&apos;s</source>
        <translation>laut Verfahren</translation>
    </message>
    <message>
        <source>From 0 for hard ground to 1 for porous ground.</source>
        <translation>Von 0 für harten Boden bis 1 für porösen Boden.</translation>
    </message>
    <message>
        <source>Added to each turbine</source>
        <translation>Zuschlag je WEA</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>For uncertainty, or to give LA90. A mode may have its own.</source>
        <translation>Für die Unsicherheit, oder um LA90 zu erhalten. Ein Modus kann einen eigenen haben.</translation>
    </message>
    <message>
        <source>Ground at the turbine</source>
        <translation>Boden an der WEA</translation>
    </message>
    <message>
        <source>Ground in between</source>
        <translation>Boden dazwischen</translation>
    </message>
    <message>
        <source>Ground at the dwelling</source>
        <translation>Boden am Wohnhaus</translation>
    </message>
    <message>
        <source>Fixed ground attenuation</source>
        <translation>Feste Bodendämpfung</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Luftfeuchte</translation>
    </message>
    <message>
        <source>Air pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>kPa</source>
        <translation>kPa</translation>
    </message>
    <message>
        <source>Backgrounds</source>
        <translation>Hintergrundgeräusche</translation>
    </message>
    <message>
        <source>Margin over the background</source>
        <translation>Abstand zum Hintergrund</translation>
    </message>
    <message>
        <source>Speeds are standardized to 10 m</source>
        <translation>Geschwindigkeiten auf 10 m standardisiert</translation>
    </message>
    <message>
        <source>Otherwise the backgrounds&apos; wind speeds are those at the hub.</source>
        <translation>Andernfalls gelten die Windgeschwindigkeiten der Hintergrundgeräusche in Nabenhöhe.</translation>
    </message>
    <message>
        <source>Noise: the air absorption has %1 bands, but needs the 8 octaves from 63 Hz to 8 kHz.</source>
        <translation>Schall: Die Luftabsorption hat %1 Bänder, braucht aber die 8 Oktaven von 63 Hz bis 8 kHz.</translation>
    </message>
    <message>
        <source>Noise: two backgrounds are both named &quot;%1&quot;.</source>
        <translation>Schall: Zwei Hintergrundgeräusche heißen beide „%1“.</translation>
    </message>
    <message>
        <source>Noise: the wind speeds of the background &quot;%1&quot; must ascend.</source>
        <translation>Schall: Die Windgeschwindigkeiten des Hintergrundgeräuschs „%1“ müssen aufsteigen.</translation>
    </message>
    <message>
        <source>Noise follows ISO 9613-2:1996 in octaves from 63 Hz to 8 kHz. Each turbine is a point at its hub, and each dwelling lies downwind of all of them, %1 m above its ground unless it has its own height. Existing turbines count. Buildings, foliage, directivity, tones and the meteorological correction are left out.</source>
        <translation>Der Schall folgt ISO 9613-2:1996 in Oktaven von 63 Hz bis 8 kHz. Jede WEA ist ein Punkt an ihrer Nabe, und jedes Wohnhaus liegt im Mitwind aller WEA, %1 m über seinem Gelände, sofern es keine eigene Höhe hat. Bestehende WEA zählen mit. Gebäude, Bewuchs, Richtwirkung, Tonhaltigkeit und die meteorologische Korrektur bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>Where the project has an elevation, the terms of the IOA Good Practice Guide (2013) apply to each path: −2 dB if the terrain hides the blade tip, and otherwise +3 dB across a valley (+1.5 dB over hard ground). The guide&apos;s constants were taken at second hand: check them against it.</source>
        <translation>Hat das Projekt ein Höhenraster, gelten auf jedem Pfad die Terme des IOA Good Practice Guide (2013): −2 dB, wenn das Gelände die Blattspitze verdeckt, sonst +3 dB über einem Tal (+1,5 dB über hartem Boden). Die Konstanten des Leitfadens stammen aus zweiter Hand: Prüfen Sie sie am Original.</translation>
    </message>
    <message>
        <source>%1 dB is added to each turbine&apos;s sound power, unless its mode states another offset. A total without octaves takes the reference spectrum of LAI 2016. Limits are checked at every wind speed, without rounding; the levels given are those of the loudest. Night modes run for %2% of the year.</source>
        <translation>Zum Schallleistungspegel jeder WEA werden %1 dB addiert, sofern ihr Modus keinen anderen Zuschlag nennt. Ein Summenpegel ohne Oktaven erhält das Referenzspektrum nach LAI 2016. Die Grenzwerte werden bei jeder Windgeschwindigkeit ungerundet geprüft; angegeben sind die Pegel der lautesten. Die Nachtmodi laufen %2 % des Jahres.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Schall</translation>
    </message>
    <message>
        <source>The dwelling &quot;%1&quot; names the background &quot;%2&quot;, which the noise settings do not have.</source>
        <translation>Das Wohnhaus „%1“ nennt das Hintergrundgeräusch „%2“, das die Einstellungen zum Schall nicht enthalten.</translation>
    </message>
    <message>
        <source>The background &quot;%1&quot; has %2 levels for %3 wind speeds.</source>
        <translation>Das Hintergrundgeräusch „%1“ hat %2 Pegel für %3 Windgeschwindigkeiten.</translation>
    </message>
    <message>
        <source>The turbine type &quot;%1&quot; has no sound data, so the noise at the dwellings is unknown. Import a table of its sound power for each mode: a total or octaves, by wind speed.</source>
        <translation>Der WEA-Typ „%1“ hat keine Schalldaten, daher ist der Schall an den Wohnhäusern unbekannt. Importieren Sie eine Tabelle seiner Schallleistung für jeden Modus: Summenpegel oder Oktaven, je Windgeschwindigkeit.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; of the turbine type &quot;%2&quot; has no sound data. Import a table of its sound power: a total or octaves, by wind speed.</source>
        <translation>Der Modus „%1“ des WEA-Typs „%2“ hat keine Schalldaten. Importieren Sie eine Tabelle seiner Schallleistung: Summenpegel oder Oktaven, je Windgeschwindigkeit.</translation>
    </message>
    <message>
        <source>The study shifts the limits on noise, and the project has no dwellings with such limits.</source>
        <translation>Die Studie verschiebt die Schallgrenzwerte, und das Projekt hat keine Wohnhäuser mit solchen Grenzwerten.</translation>
    </message>
    <message>
        <source>Loudest dwelling by night</source>
        <translation>Lautestes Wohnhaus nachts</translation>
    </message>
    <message>
        <source>Least noise margin</source>
        <translation>Kleinste Schallreserve</translation>
    </message>
    <message>
        <source>Dwellings too loud</source>
        <translation>Zu laute Wohnhäuser</translation>
    </message>
    <message>
        <source>Each dwelling&apos;s limits by day and by night</source>
        <translation>Die Grenzwerte jedes Wohnhauses, tags und nachts</translation>
    </message>
    <message>
        <source>No turbines</source>
        <translation>Keine WEA</translation>
    </message>
    <message>
        <source>Least margin %1 dB, at &quot;%2&quot;</source>
        <translation>Kleinste Reserve %1 dB, an „%2“</translation>
    </message>
    <message>
        <source>Noise by night</source>
        <translation>Schall nachts</translation>
    </message>
    <message>
        <source>The existing turbines alone are too loud, so no layout can keep the limits. %1 Give such a dwelling a limit of its own.</source>
        <translation>Schon die bestehenden WEA sind zu laut, daher kann kein Layout die Grenzwerte einhalten. %1 Geben Sie einem solchen Wohnhaus einen eigenen Grenzwert.</translation>
    </message>
    <message>
        <source>The limits on noise bind at %1.</source>
        <translation>Die Schallgrenzwerte greifen an %1.</translation>
    </message>
    <message>
        <source>Noise by day</source>
        <translation>Schall tags</translation>
    </message>
    <message>
        <source>Noise margin</source>
        <translation>Schallreserve</translation>
    </message>
    <message>
        <source>At wind speed</source>
        <translation>Bei Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>%1 dB(A) by night</source>
        <translation>%1 dB(A) nachts</translation>
    </message>
    <message>
        <source>%1 dB(A) by day, limit %2</source>
        <translation>%1 dB(A) tags, Grenzwert %2</translation>
    </message>
    <message>
        <source>%1 dB(A) by night, limit %2</source>
        <translation>%1 dB(A) nachts, Grenzwert %2</translation>
    </message>
    <message>
        <source>%1 at %2 m/s</source>
        <translation>%1 bei %2 m/s</translation>
    </message>
    <message>
        <source>The dwelling &quot;%1&quot; is %2 dB too loud: %3.</source>
        <translation>Am Wohnhaus „%1“ ist es %2 dB zu laut: %3.</translation>
    </message>
    <message>
        <source>The modes and the sound of &quot;%1&quot; are generated, not measured. A permit needs the maker&apos;s.</source>
        <translation>Die Modi und der Schall von „%1“ sind erzeugt, nicht gemessen. Eine Genehmigung braucht die Angaben des Herstellers.</translation>
    </message>
    <message>
        <source>Turbines of the type &quot;%1&quot; that have another rotor keep the type&apos;s sound.</source>
        <translation>WEA des Typs „%1“ mit einem anderen Rotor behalten den Schall des Typs.</translation>
    </message>
    <message>
        <source>Turbine &quot;%1&quot; runs in the mode &quot;%2&quot;, which its type &quot;%3&quot; does not have.</source>
        <translation>WEA „%1“ läuft im Modus „%2“, den ihr Typ „%3“ nicht hat.</translation>
    </message>
    <message>
        <source>Shadow flicker has no limit for all dwellings until one is set.</source>
        <translation>Für den Schattenwurf gilt kein allgemeiner Grenzwert, bis einer gesetzt wird.</translation>
    </message>
    <message>
        <source>The mode %1 had other sound powers, which these replace.</source>
        <translation>Der Modus %1 hatte andere Schallleistungspegel, die durch diese ersetzt werden.</translation>
    </message>
    <message>
        <source>The loudest mode, %1, was taken for normal operation.</source>
        <translation>Der lauteste Modus, %1, wurde als Normalbetrieb genommen.</translation>
    </message>
    <message>
        <source>Turbines that were given a mode keep it by its name, or else go back to normal operation: %1.</source>
        <translation>WEA mit zugewiesenem Modus behalten ihn dem Namen nach oder gehen sonst in den Normalbetrieb zurück: %1.</translation>
    </message>
    <message>
        <source>The blade width of &quot;%1&quot; is not known, so its shadows reach the full %2 m.</source>
        <translation>Die Blatttiefe von „%1“ ist unbekannt, daher reichen seine Schatten die vollen %2 m.</translation>
    </message>
    <message>
        <source>From 63 Hz up, the air absorbs %1 dB/km.</source>
        <translation>Ab 63 Hz aufwärts absorbiert die Luft %1 dB/km.</translation>
    </message>
    <message>
        <source>The ground&apos;s attenuation is %1 dB on every path.</source>
        <translation>Die Bodendämpfung beträgt auf jedem Pfad %1 dB.</translation>
    </message>
    <message>
        <source>The ground&apos;s attenuation follows the general method, with G = %1 at the turbine, %2 in between and %3 at the dwelling.</source>
        <translation>Die Bodendämpfung folgt dem allgemeinen Verfahren, mit G = %1 an der WEA, %2 dazwischen und %3 am Wohnhaus.</translation>
    </message>
    <message>
        <source>Both are those of the German interim procedure (NALS 2015, LAI 2016).</source>
        <translation>Beides entspricht dem Interimsverfahren (NALS 2015, LAI 2016).</translation>
    </message>
    <message>
        <source>The project sets these in place of those of the German interim procedure.</source>
        <translation>Das Projekt setzt diese Werte anstelle derer des Interimsverfahrens.</translation>
    </message>
    <message>
        <source>The mode &quot;%1&quot; of &quot;%2&quot; is quieter than &quot;%3&quot; but yields no less energy. Check its power curve.</source>
        <translation>Der Modus „%1“ von „%2“ ist leiser als „%3“, liefert aber nicht weniger Energie. Prüfen Sie seine Leistungskurve.</translation>
    </message>
    <message>
        <source>The balance-of-station spline strays from its table: it gives %1 per kW at %2 MW, between rows of %3 and %4. Choose the monotone interpolation.</source>
        <translation>Der Spline der Nebenkosten verlässt seine Tabelle: Er ergibt %1 pro kW bei %2 MW, zwischen Zeilen mit %3 und %4. Wählen Sie die monotone Interpolation.</translation>
    </message>
    <message>
        <source>Flicker limit a year</source>
        <translation>Schattengrenzwert/Jahr</translation>
    </message>
    <message>
        <source>Flicker limit a day</source>
        <translation>Schattengrenzwert/Tag</translation>
    </message>
    <message>
        <source>The format counts directions from the y axis, so the rose was turned by %1°.</source>
        <translation>Das Format zählt Richtungen ab der y-Achse; daher wurde die Windrose um %1° gedreht.</translation>
    </message>
    <message>
        <source>The format cannot say that directions count from true north. A program that counts from the y axis will be %1° off.</source>
        <translation>Das Format kann nicht angeben, dass die Richtungen ab geografisch Nord zählen. Ein Programm, das ab der y-Achse zählt, weicht um %1° ab.</translation>
    </message>
    <message>
        <source>The format cannot say that directions count from grid north. A program that counts from true north will be %1° off.</source>
        <translation>Das Format kann nicht angeben, dass die Richtungen ab Gitternord zählen. Ein Programm, das ab geografisch Nord zählt, weicht um %1° ab.</translation>
    </message>
    <message>
        <source>The format has no place for the direction&apos;s uncertainty, so the rose was written without it.</source>
        <translation>Das Format sieht keine Richtungsunsicherheit vor; daher wurde die Windrose ohne sie geschrieben.</translation>
    </message>
    <message>
        <source>The turbines&apos; states would fill %1 rows, which is over the limit of 1 GB a file. Widen the direction step or the speed step.</source>
        <translation>Die Zustände der WEA ergäben %1 Zeilen und überschritten die Grenze von 1&#xa0;GB je Datei. Vergrößern Sie den Richtungsschritt oder den Geschwindigkeitsschritt.</translation>
    </message>
    <message>
        <source>The format cannot say that wakes are averaged over the whole rotor, so another program&apos;s AEP will differ.</source>
        <translation>Das Format kann nicht angeben, dass Nachläufe über die ganze Rotorfläche gemittelt werden; der AEP eines anderen Programms wird daher abweichen.</translation>
    </message>
    <message>
        <source>Turbines in each wind state as CSV</source>
        <translation>WEA in jedem Windzustand als CSV</translation>
    </message>
    <message>
        <source>Only tables and the text files of wind and turbines can be read gzipped. Unpack it first.</source>
        <translation>Nur Tabellen und die Textdateien für Wind und WEA lassen sich gzip-komprimiert lesen. Entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>Order of the coordinates</source>
        <translation>Reihenfolge der Koordinaten</translation>
    </message>
    <message>
        <source>Longitude first</source>
        <translation>Länge zuerst</translation>
    </message>
    <message>
        <source>Easting first</source>
        <translation>Rechtswert zuerst</translation>
    </message>
    <message>
        <source>Latitude first</source>
        <translation>Breite zuerst</translation>
    </message>
    <message>
        <source>Northing first</source>
        <translation>Hochwert zuerst</translation>
    </message>
    <message>
        <source>%1 was read as the latitude and %2 as the longitude.</source>
        <translation>%1 wurde als Breite und %2 als Länge gelesen.</translation>
    </message>
    <message>
        <source>%1 was read as the northing and %2 as the easting, as their sizes suggest.</source>
        <translation>%1 wurde als Hochwert und %2 als Rechtswert gelesen, wie ihre Größe nahelegt.</translation>
    </message>
    <message>
        <source>That order fits the project&apos;s place.</source>
        <translation>Diese Reihenfolge passt zur Lage des Projekts.</translation>
    </message>
    <message>
        <source>The file does not tell their order.</source>
        <translation>Die Datei nennt ihre Reihenfolge nicht.</translation>
    </message>
    <message>
        <source>%1 was read with the minutes and seconds beside it.</source>
        <translation>%1 wurde mit den Minuten und Sekunden daneben gelesen.</translation>
    </message>
    <message>
        <source>%1 counts to the west, as its title says.</source>
        <translation>%1 zählt nach Westen, wie der Titel sagt.</translation>
    </message>
    <message>
        <source>%1 counts to the south, as its title says.</source>
        <translation>%1 zählt nach Süden, wie der Titel sagt.</translation>
    </message>
    <message>
        <source>The letter O</source>
        <translation>Der Buchstabe O</translation>
    </message>
    <message>
        <source>East (Ost)</source>
        <translation>Ost</translation>
    </message>
    <message>
        <source>West (oeste, ouest)</source>
        <translation>West (oeste, ouest)</translation>
    </message>
    <message>
        <source>The letter O was read as east.</source>
        <translation>Der Buchstabe O wurde als Ost gelesen.</translation>
    </message>
    <message>
        <source>The letter O was read as west.</source>
        <translation>Der Buchstabe O wurde als West gelesen.</translation>
    </message>
    <message>
        <source>it must be an angle such as 54.11 or 54°06&apos;36&quot;N</source>
        <translation>es muss ein Winkel wie 54,11 oder 54°06&apos;36&quot;N sein</translation>
    </message>
    <message>
        <source>it must lie between 0 and 60</source>
        <translation>der Wert muss zwischen 0 und 60 liegen</translation>
    </message>
    <message>
        <source>a longitude is east or west</source>
        <translation>eine Länge ist östlich oder westlich</translation>
    </message>
    <message>
        <source>a latitude is north or south</source>
        <translation>eine Breite ist nördlich oder südlich</translation>
    </message>
    <message>
        <source>The longitudes and latitudes were not used. To place the site on Earth, choose their columns or give the coordinate system (--column, --crs).</source>
        <translation>Die Längen und Breiten wurden nicht verwendet. Um den Standort auf der Erde zu verorten, wählen Sie ihre Spalten oder geben Sie das Koordinatensystem an (--column, --crs).</translation>
    </message>
    <message>
        <source>Line %1: %2 is not a group code.</source>
        <translation>Zeile %1: %2 ist kein Gruppencode.</translation>
    </message>
    <message>
        <source>Leeward does not read binary DXF. Save the drawing as ASCII DXF.</source>
        <translation>Leeward liest kein binäres DXF. Speichern Sie die Zeichnung als ASCII-DXF.</translation>
    </message>
    <message>
        <source>Entities in paper space are no part of the site, and were left out: %1.</source>
        <translation>Objekte im Papierbereich gehören nicht zum Standort und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Dimensions and other annotations were left out: %1.</source>
        <translation>Bemaßungen und andere Beschriftungen wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The drawing states no unit of a map; meters were assumed (--unit).</source>
        <translation>Die Zeichnung nennt keine Karteneinheit; Meter wurden angenommen (--unit).</translation>
    </message>
    <message>
        <source>The drawing&apos;s unit is %1, as it states (--unit).</source>
        <translation>Die Einheit der Zeichnung ist %1, wie sie angibt (--unit).</translation>
    </message>
    <message>
        <source>The drawing states the unit %1, in which it is too small for a map; meters were assumed (--unit).</source>
        <translation>Die Zeichnung nennt die Einheit %1, in der sie für eine Karte zu klein ist; Meter wurden angenommen (--unit).</translation>
    </message>
    <message>
        <source>The drawing states the unit %1, as templates do whatever is drawn in them. Meters were assumed; choose the unit if that is wrong (--unit).</source>
        <translation>Die Zeichnung nennt die Einheit %1, wie es Vorlagen unabhängig vom Inhalt tun. Meter wurden angenommen; wählen Sie die Einheit, falls das falsch ist (--unit).</translation>
    </message>
    <message>
        <source>Its section of entities is missing or cut short.</source>
        <translation>Ihr Abschnitt mit den Objekten fehlt oder ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The lines can be closed (--answer close=all).</source>
        <translation>Die Linien lassen sich schließen (--answer close=all).</translation>
    </message>
    <message>
        <source>The archive is damaged or holds no %1. Unpack any other file first.</source>
        <translation>Das Archiv ist beschädigt oder enthält kein %1. Entpacken Sie andere Dateien zuerst.</translation>
    </message>
    <message>
        <source>%1 is not a longitude and a latitude.</source>
        <translation>%1 ist kein Paar aus Länge und Breite.</translation>
    </message>
    <message>
        <source>Placemark %1, %2: %3</source>
        <translation>Ortsmarke %1, %2: %3</translation>
    </message>
    <message>
        <source>Open lines</source>
        <translation>Offene Linien</translation>
    </message>
    <message>
        <source>Close small gaps</source>
        <translation>Kleine Lücken schließen</translation>
    </message>
    <message>
        <source>Close all</source>
        <translation>Alle schließen</translation>
    </message>
    <message>
        <source>Leave them open</source>
        <translation>Offen lassen</translation>
    </message>
    <message>
        <source>Lines that run end to end were joined: %1 (--answer close=none).</source>
        <translation>Aneinander anschließende Linien wurden verbunden: %1 (--answer close=none).</translation>
    </message>
    <message>
        <source>Open lines were closed: %1. The widest gap was %2 m (--answer close=none).</source>
        <translation>Offene Linien wurden geschlossen: %1. Die größte Lücke betrug %2 m (--answer close=none).</translation>
    </message>
    <message>
        <source>Empty lines</source>
        <translation>Leere Zeilen</translation>
    </message>
    <message>
        <source>Start a new outline</source>
        <translation>Beginnen einen neuen Umriss</translation>
    </message>
    <message>
        <source>Mean nothing</source>
        <translation>Bedeuten nichts</translation>
    </message>
    <message>
        <source>The rows before and after empty lines were read as one outline.</source>
        <translation>Die Zeilen vor und nach leeren Zeilen wurden als ein Umriss gelesen.</translation>
    </message>
    <message>
        <source>Empty lines were read as the starts of new outlines: %1.</source>
        <translation>Leere Zeilen wurden als Beginn neuer Umrisse gelesen: %1.</translation>
    </message>
    <message>
        <source>Rows without coordinates were read as empty lines.</source>
        <translation>Zeilen ohne Koordinaten wurden als leere Zeilen gelesen.</translation>
    </message>
    <message>
        <source>The table has no titles, and its numbers lie too close together to be the places of turbines. Say what it holds (--as) and choose its columns (--column).</source>
        <translation>Die Tabelle hat keine Titel, und ihre Zahlen liegen für WEA-Standorte zu dicht beieinander. Geben Sie an, was sie enthält (--as), und wählen Sie ihre Spalten (--column).</translation>
    </message>
    <message>
        <source>Most turbines stand about %1 m from the next, where no rotor could turn. Check what the file holds, and its unit (--as, --unit).</source>
        <translation>Die meisten WEA stehen etwa %1 m von der nächsten entfernt; dort könnte sich kein Rotor drehen. Prüfen Sie den Inhalt der Datei und ihre Einheit (--as, --unit).</translation>
    </message>
    <message>
        <source>One shape has more outlines than the limit of %1.</source>
        <translation>Eine Form hat mehr Umrisse als die Grenze von %1.</translation>
    </message>
    <message>
        <source>Outlines within others</source>
        <translation>Umrisse innerhalb anderer</translation>
    </message>
    <message>
        <source>Part of the site</source>
        <translation>Teil des Standorts</translation>
    </message>
    <message>
        <source>Holes in the site</source>
        <translation>Löcher im Standort</translation>
    </message>
    <message>
        <source>Outlines that lie within others were read as part of the site, not as holes: %1. If the outer one is a frame, leave it out (--layer, --feature).</source>
        <translation>Umrisse innerhalb anderer wurden als Teil des Standorts gelesen, nicht als Löcher: %1. Ist der äußere ein Rahmen, lassen Sie ihn weg (--layer, --feature).</translation>
    </message>
    <message>
        <source>all rows must be in one coordinate system</source>
        <translation>alle Zeilen müssen im selben Koordinatensystem stehen</translation>
    </message>
    <message>
        <source>%1 names no known coordinate system (--crs).</source>
        <translation>%1 nennt kein bekanntes Koordinatensystem (--crs).</translation>
    </message>
    <message>
        <source>The coordinate system, %1, was taken from %2 (--file-crs).</source>
        <translation>Das Koordinatensystem %1 wurde aus %2 übernommen (--file-crs).</translation>
    </message>
    <message>
        <source>The file names both %1 and %2, so neither was taken for its coordinate system (--crs).</source>
        <translation>Die Datei nennt sowohl %1 als auch %2, daher wurde keines als ihr Koordinatensystem übernommen (--crs).</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>Turbines far from the rest</source>
        <translation>WEA weitab der übrigen</translation>
    </message>
    <message>
        <source>Turbines far from the rest, by %1 km or more, were left out: %2 (%3).</source>
        <translation>WEA, die %1 km oder mehr von den übrigen entfernt stehen, wurden ausgelassen: %2 (%3).</translation>
    </message>
    <message>
        <source>Turbines far from the rest, by %1 km or more, were kept: %2 (%3).</source>
        <translation>WEA, die %1 km oder mehr von den übrigen entfernt stehen, wurden behalten: %2 (%3).</translation>
    </message>
    <message>
        <source>Turbines on the spot of another</source>
        <translation>WEA am Platz einer anderen</translation>
    </message>
    <message>
        <source>Turbines on the spot of an earlier one were left out: %1 (%2).</source>
        <translation>WEA am Platz einer früheren wurden ausgelassen: %1 (%2).</translation>
    </message>
    <message>
        <source>Turbines on the spot of an earlier one were kept: %1 (%2).</source>
        <translation>WEA am Platz einer früheren wurden behalten: %1 (%2).</translation>
    </message>
    <message>
        <source>Block references were taken for symbols, not for regions: %1 (--layer).</source>
        <translation>Blockreferenzen wurden als Symbole aufgefasst, nicht als Flächen: %1 (--layer).</translation>
    </message>
    <message>
        <source>Layers that are frozen or off are read only if they are chosen: %1 (--layer).</source>
        <translation>Gefrorene oder ausgeschaltete Layer werden nur gelesen, wenn sie gewählt sind: %1 (--layer).</translation>
    </message>
    <message>
        <source>Features without a shape that can be read were left out: %1 (%2).</source>
        <translation>Objekte ohne lesbare Form wurden ausgelassen: %1 (%2).</translation>
    </message>
    <message>
        <source>References to different blocks were all read: %1. Choose the layers, or only those where Block=NAME, if some mark other things (--layer, --feature).</source>
        <translation>Referenzen verschiedener Blöcke wurden alle gelesen: %1. Wählen Sie die Layer oder nur die mit Block=NAME, falls manche etwas anderes markieren (--layer, --feature).</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>Objekt %1</translation>
    </message>
    <message>
        <source>The eastings seem to have the zone %1 as a prefix, which was kept. Give their coordinate system to place them on Earth (--crs).</source>
        <translation>Den Rechtswerten ist offenbar die Zone %1 vorangestellt; sie wurde beibehalten. Geben Sie das Koordinatensystem an, um sie auf der Erde zu verorten (--crs).</translation>
    </message>
    <message>
        <source>The eastings lack the zone prefix %1 of their system, which was added.</source>
        <translation>Den Rechtswerten fehlt die Zonenkennzahl %1 ihres Systems; sie wurde ergänzt.</translation>
    </message>
    <message>
        <source>The eastings start with %1, as if that were their zone&apos;s prefix, but %2 is zone %3. Check the coordinate system (--crs).</source>
        <translation>Die Rechtswerte beginnen mit %1 wie mit einer Zonenkennzahl, doch %2 ist Zone %3. Prüfen Sie das Koordinatensystem (--crs).</translation>
    </message>
    <message>
        <source>The zone prefix %1 was taken off the eastings.</source>
        <translation>Die Zonenkennzahl %1 wurde von den Rechtswerten entfernt.</translation>
    </message>
    <message>
        <source>The file leaves no question %1 open, so the answer %2 had no effect.</source>
        <translation>Die Datei lässt keine Frage %1 offen, daher blieb die Antwort %2 ohne Wirkung.</translation>
    </message>
    <message>
        <source>The turbulence intensities differ; their mean, %1, stands in.</source>
        <translation>Die Turbulenzintensitäten sind verschieden; ersatzweise gilt ihr Mittel, %1.</translation>
    </message>
    <message>
        <source>A FLORIS input lists wind conditions without their frequencies, so the project&apos;s rose was kept. Its air density, shear and turbulence were read.</source>
        <translation>Eine FLORIS-Eingabe nennt Windzustände ohne ihre Häufigkeiten, daher bleibt die Windrose des Projekts. Luftdichte, Scherung und Turbulenz wurden gelesen.</translation>
    </message>
    <message>
        <source>The site&apos;s bathymetry was left out. Import its file as water depth.</source>
        <translation>Die Bathymetrie des Standorts wurde ausgelassen. Importieren Sie ihre Datei als Wassertiefe.</translation>
    </message>
    <message>
        <source>%1: %2 is not one of the answers, which are: %3.</source>
        <translation>%1: %2 ist keine der möglichen Antworten: %3.</translation>
    </message>
    <message>
        <source>%1: %2, as chosen.</source>
        <translation>%1: %2, wie gewählt.</translation>
    </message>
    <message>
        <source>Eastward component u</source>
        <translation>Ostkomponente u</translation>
    </message>
    <message>
        <source>Northward component v</source>
        <translation>Nordkomponente v</translation>
    </message>
    <message>
        <source>Height of each row</source>
        <translation>Höhe je Zeile</translation>
    </message>
    <message>
        <source>Status flag</source>
        <translation>Statuskennung</translation>
    </message>
    <message>
        <source>The unit of %1 was taken from the line %2 (--unit).</source>
        <translation>Die Einheit von %1 wurde der Zeile %2 entnommen (--unit).</translation>
    </message>
    <message>
        <source>The file holds %1 tables. The longest was read, and these were left out: %2.</source>
        <translation>Die Datei enthält %1 Tabellen. Die längste wurde gelesen, diese wurden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>%1 in line %2 was read as %3, since it stands among numbers in the hundreds. Choose the decimal mark (--decimal) if its point does not separate thousands.</source>
        <translation>%1 in Zeile %2 wurde als %3 gelesen, da die Zahl zwischen dreistelligen Zahlen steht. Wählen Sie das Dezimalzeichen (--decimal), falls der Punkt keine Tausender trennt.</translation>
    </message>
    <message>
        <source>it must be from 0 to a million</source>
        <translation>der Wert muss zwischen 0 und einer Million liegen</translation>
    </message>
    <message>
        <source>The power falls to %1 kW at %2 m/s, and then rises again. Check that row, and the decimal mark.</source>
        <translation>Die Leistung fällt bei %2 m/s auf %1 kW und steigt dann wieder. Prüfen Sie diese Zeile und das Dezimalzeichen.</translation>
    </message>
    <message>
        <source>A rotor of %1 m would have to take %2% of the wind&apos;s power to give this curve; Betz&apos;s limit is 59%. Check the diameter and the units (--diameter, --unit).</source>
        <translation>Ein Rotor von %1 m müsste für diese Kurve %2 % der Windleistung entnehmen; die Betz-Grenze liegt bei 59 %. Prüfen Sie den Durchmesser und die Einheiten (--diameter, --unit).</translation>
    </message>
    <message>
        <source>With this curve, a rotor of %1 m takes at most %2% of the wind&apos;s power, where about 45% is usual. Check the diameter and the units (--diameter, --unit).</source>
        <translation>Mit dieser Kurve entnimmt ein Rotor von %1 m höchstens %2 % der Windleistung; üblich sind etwa 45 %. Prüfen Sie den Durchmesser und die Einheiten (--diameter, --unit).</translation>
    </message>
    <message>
        <source>The turbine would run up to %1 m/s. Check the unit of the speeds (--unit).</source>
        <translation>Die WEA liefe bis %1 m/s. Prüfen Sie die Einheit der Geschwindigkeiten (--unit).</translation>
    </message>
    <message>
        <source>The thrust coefficient reaches only %1, which is too little for this power. Check its column and its unit.</source>
        <translation>Der Schubbeiwert erreicht nur %1, zu wenig für diese Leistung. Prüfen Sie seine Spalte und seine Einheit.</translation>
    </message>
    <message>
        <source>Line %1: there are %2 values for %3 wind speeds.</source>
        <translation>Zeile %1: Es gibt %2 Werte für %3 Windgeschwindigkeiten.</translation>
    </message>
    <message>
        <source>The curve has no rows between its cut-in and cut-out speeds.</source>
        <translation>Die Kurve hat keine Zeilen zwischen Einschalt- und Abschaltwind.</translation>
    </message>
    <message>
        <source>A curve ends at %1 m/s, and was continued at constant power to the cut-out speed of %2 m/s.</source>
        <translation>Eine Kurve endet bei %1 m/s und wurde mit gleichbleibender Leistung bis zum Abschaltwind von %2 m/s fortgesetzt.</translation>
    </message>
    <message>
        <source>The thrust is more than this rotor could feel, and was left out.</source>
        <translation>Der Schub ist größer, als dieser Rotor ihn erfahren könnte, und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The thrust coefficients were computed from the thrust.</source>
        <translation>Die Schubbeiwerte wurden aus dem Schub berechnet.</translation>
    </message>
    <message>
        <source>The file ends before its power curve reaches the cut-out speed.</source>
        <translation>Die Datei endet, bevor ihre Leistungskurve den Abschaltwind erreicht.</translation>
    </message>
    <message>
        <source>WindPower turbine</source>
        <translation>WindPower-Anlagendatei</translation>
    </message>
    <message>
        <source>Turbine</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>The file holds %1 turbines or modes; the first, %2, was read.</source>
        <translation>Die Datei enthält %1 Anlagen oder Modi; gelesen wurde der erste Eintrag, %2.</translation>
    </message>
    <message>
        <source>Of the curves for %1 air densities, that for %2 kg/m³ was read (--density).</source>
        <translation>Von den Kurven für %1 Luftdichten wurde die für %2 kg/m³ gelesen (--density).</translation>
    </message>
    <message>
        <source>Top row</source>
        <translation>Oberste Zeile</translation>
    </message>
    <message>
        <source>The sound of the mode %1 ends at %2 m/s, before that of others, and was taken to rise no further.</source>
        <translation>Der Schall des Modus %1 endet bei %2 m/s, früher als bei anderen; es wurde angenommen, dass er nicht weiter steigt.</translation>
    </message>
    <message>
        <source>Where %1 is %2, the level is that of the nearest speeds.</source>
        <translation>Wo %1 den Wert %2 hat, gilt der Pegel der nächsten Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Cut-in speed</source>
        <translation>Einschaltwind</translation>
    </message>
    <message>
        <source>Cut-out speed</source>
        <translation>Abschaltwind</translation>
    </message>
    <message>
        <source>These were read from the rows above the table: %1.</source>
        <translation>Aus den Zeilen über der Tabelle wurde gelesen: %1.</translation>
    </message>
    <message>
        <source>The hub height, %1 m, was taken from the name %2 (--height).</source>
        <translation>Die Nabenhöhe, %1 m, wurde dem Namen %2 entnommen (--height).</translation>
    </message>
    <message>
        <source>The rotor diameter, %1 m, was taken from the name %2 (--diameter).</source>
        <translation>Der Rotordurchmesser, %1 m, wurde dem Namen %2 entnommen (--diameter).</translation>
    </message>
    <message>
        <source>%1 was read as percent.</source>
        <translation>%1 wurde in Prozent gelesen.</translation>
    </message>
    <message>
        <source>%1 holds fractions, though its title says percent.</source>
        <translation>%1 enthält Bruchteile, obwohl der Titel Prozent nennt.</translation>
    </message>
    <message>
        <source>Meaning of the power</source>
        <translation>Bedeutung der Leistung</translation>
    </message>
    <message>
        <source>Share of rating</source>
        <translation>Anteil der Nennleistung</translation>
    </message>
    <message>
        <source>Percent of rating</source>
        <translation>Prozent der Nennleistung</translation>
    </message>
    <message>
        <source>%1 falls in strong winds, and was read as the power coefficient.</source>
        <translation>%1 fällt bei starkem Wind und wurde als Leistungsbeiwert gelesen.</translation>
    </message>
    <message>
        <source>%1 was read per unit, as a share of the rated power.</source>
        <translation>%1 wurde als Anteil der Nennleistung gelesen.</translation>
    </message>
    <message>
        <source>The power has no unit and was read as %1.</source>
        <translation>Die Leistung hat keine Einheit und wurde als %1 gelesen.</translation>
    </message>
    <message>
        <source>The power is given per unit, as a share of the rating. Give the rated power (--rating).</source>
        <translation>Die Leistung ist als Anteil der Nennleistung angegeben. Geben Sie die Nennleistung an (--rating).</translation>
    </message>
    <message>
        <source>The shares were multiplied by %1 kW (--rating).</source>
        <translation>Die Anteile wurden mit %1 kW multipliziert (--rating).</translation>
    </message>
    <message>
        <source>The file has no TurbineMode with a PerformanceTable.</source>
        <translation>Die Datei hat keinen TurbineMode mit einer PerformanceTable.</translation>
    </message>
    <message>
        <source>The sound&apos;s wind speeds hold at a height of %1 m, which cannot be.</source>
        <translation>Die Windgeschwindigkeiten des Schalls gelten in %1 m Höhe, was nicht sein kann.</translation>
    </message>
    <message>
        <source>The sound&apos;s wind speeds hold at %1 m, and were converted to the hub at %2 m.</source>
        <translation>Die Windgeschwindigkeiten des Schalls gelten in %1 m Höhe und wurden auf die Nabe in %2 m umgerechnet.</translation>
    </message>
    <message>
        <source>The file&apos;s penalty for tones, %1 dB, was added to the sound powers.</source>
        <translation>Der Tonzuschlag der Datei, %1 dB, wurde zu den Schallleistungen addiert.</translation>
    </message>
    <message>
        <source>WindFarmer turbine</source>
        <translation>WindFarmer-Anlagendatei</translation>
    </message>
    <message>
        <source>The mode %1 has no table for %2 kg/m³; that for %3 kg/m³ was converted.</source>
        <translation>Der Modus %1 hat keine Tabelle für %2 kg/m³; die für %3 kg/m³ wurde umgerechnet.</translation>
    </message>
    <message>
        <source>Export its time series as text or CSV.</source>
        <translation>Exportieren Sie die Zeitreihe als Text oder CSV.</translation>
    </message>
    <message>
        <source>Save it as .xlsx or CSV.</source>
        <translation>Speichern Sie die Daten als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Convert it to a Shapefile, GeoPackage, GeoJSON or DXF.</source>
        <translation>Wandeln Sie die Datei in Shapefile, GeoPackage, GeoJSON oder DXF um.</translation>
    </message>
    <message>
        <source>Export its parts: wind as .tab or .wrg, turbines as .wtg, and places as CSV or Shapefile.</source>
        <translation>Exportieren Sie die Teile: Wind als .tab oder .wrg, WEA-Typen als .wtg und Standorte als CSV oder Shapefile.</translation>
    </message>
    <message>
        <source>Convert its heights to a GeoTIFF or another grid.</source>
        <translation>Wandeln Sie die Höhen in ein GeoTIFF oder ein anderes Raster um.</translation>
    </message>
    <message>
        <source>Unpack it first.</source>
        <translation>Entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>Download or convert the data as NetCDF.</source>
        <translation>Laden Sie die Daten als NetCDF herunter oder wandeln Sie sie um.</translation>
    </message>
    <message>
        <source>It holds minutes of turbulence, and no wind climate.</source>
        <translation>Die Datei enthält wenige Minuten Turbulenz und kein Windklima.</translation>
    </message>
    <message>
        <source>Leeward does not read this format: %1. %2</source>
        <translation>Leeward liest dieses Format nicht: %1. %2</translation>
    </message>
    <message>
        <source>A download may have saved a web page in place of the file.</source>
        <translation>Möglicherweise wurde beim Herunterladen eine Webseite statt der Datei gespeichert.</translation>
    </message>
    <message>
        <source>Of XML files it knows only KML and those of WAsP and WindFarmer for wind and turbines.</source>
        <translation>An XML-Dateien kennt es nur KML sowie die von WAsP und WindFarmer für Wind und WEA.</translation>
    </message>
    <message>
        <source>A .lib file gives the numbers of roughness lengths, heights and sectors here.</source>
        <translation>Eine .lib-Datei nennt hier die Anzahl der Rauigkeitslängen, Höhen und Sektoren.</translation>
    </message>
    <message>
        <source>There are %1 numbers where the header promises %2.</source>
        <translation>Hier stehen %1 Zahlen, der Dateikopf kündigt aber %2 an.</translation>
    </message>
    <message>
        <source>A roughness length or a height is given twice.</source>
        <translation>Eine Rauigkeitslänge oder eine Höhe ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The rose for the roughness length %1 m and the height %2 m is no wind, or has other sectors than the first.</source>
        <translation>Die Windrose für die Rauigkeitslänge %1 m und die Höhe %2 m ist kein Wind oder hat andere Sektoren als die erste.</translation>
    </message>
    <message>
        <source>The roughness length is %1 m, but the file covers only %2 to %3 m.</source>
        <translation>Die Rauigkeitslänge beträgt %1 m, die Datei deckt aber nur %2 bis %3 m ab.</translation>
    </message>
    <message>
        <source>The farm is offshore, so the climate over water was read (--roughness).</source>
        <translation>Der Park liegt auf See, daher wurde das Klima über Wasser gelesen (--roughness).</translation>
    </message>
    <message>
        <source>No roughness length was given, so %1 m was taken. The wind depends much on it: give the site&apos;s own (--roughness).</source>
        <translation>Es wurde keine Rauigkeitslänge angegeben, daher gilt %1 m. Der Wind hängt stark davon ab: Geben Sie die des Standorts an (--roughness).</translation>
    </message>
    <message>
        <source>Generalized wind climate</source>
        <translation>Generalisiertes Windklima</translation>
    </message>
    <message>
        <source>A generalized climate is the wind over flat ground of one roughness. It holds no effect of the local terrain: no hills, forests, coasts or obstacles.</source>
        <translation>Ein generalisiertes Klima ist der Wind über ebenem Gelände einheitlicher Rauigkeit. Es enthält keinen Einfluss des örtlichen Geländes: keine Hügel, Wälder, Küsten oder Hindernisse.</translation>
    </message>
    <message>
        <source>The climate at a height of %1 m over a roughness length of %2 m was read (--height).</source>
        <translation>Gelesen wurde das Klima in %1 m Höhe über einer Rauigkeitslänge von %2 m (--height).</translation>
    </message>
    <message>
        <source>The climate was interpolated to a height of %1 m over a roughness length of %2 m (--height).</source>
        <translation>Das Klima wurde auf %1 m Höhe über einer Rauigkeitslänge von %2 m interpoliert (--height).</translation>
    </message>
    <message>
        <source>The shear exponent, %1, follows from the climate&apos;s heights.</source>
        <translation>Der Höhenexponent, %1, ergibt sich aus den Höhen des Klimas.</translation>
    </message>
    <message>
        <source>The file has no wind speed, nor both of its components, above the ground.</source>
        <translation>Die Datei enthält über Grund weder eine Windgeschwindigkeit noch deren beide Komponenten.</translation>
    </message>
    <message>
        <source>The variables %1 and %2 were read.</source>
        <translation>Gelesen wurden die Variablen %1 und %2.</translation>
    </message>
    <message>
        <source>The wind varies with %1, which is no height above the ground and no known place. That at %2 was read.</source>
        <translation>Der Wind hängt von %1 ab, was weder eine Höhe über Grund noch ein bekannter Ort ist. Gelesen wurde der Wind bei %2.</translation>
    </message>
    <message>
        <source>WRF&apos;s components follow its grid, and the file does not tell how that is turned. They were taken to point east and north.</source>
        <translation>Die Komponenten von WRF folgen dessen Gitter, und die Datei nennt dessen Drehung nicht. Angenommen wurde, dass sie nach Osten und Norden zeigen.</translation>
    </message>
    <message>
        <source>The components were turned by %1° from the model&apos;s grid to true north.</source>
        <translation>Die Komponenten wurden um %1° vom Modellgitter auf geografisch Nord gedreht.</translation>
    </message>
    <message>
        <source>%1 has the unit %2, which is not a known unit of speed (--unit).</source>
        <translation>%1 hat die Einheit %2, die keine bekannte Einheit der Geschwindigkeit ist (--unit).</translation>
    </message>
    <message>
        <source>NetCDF time series</source>
        <translation>NetCDF-Zeitreihe</translation>
    </message>
    <message>
        <source>%1 is no place. Give a latitude and a longitude, as in 54.25,8.5.</source>
        <translation>%1 ist kein Ort. Geben Sie Breite und Länge an, etwa 54.25,8.5.</translation>
    </message>
    <message>
        <source>%1° S</source>
        <translation>%1° S</translation>
    </message>
    <message>
        <source>%1° N</source>
        <translation>%1° N</translation>
    </message>
    <message>
        <source>%1° W</source>
        <translation>%1° W</translation>
    </message>
    <message>
        <source>%1° E</source>
        <translation>%1° O</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>Gitterpunkt</translation>
    </message>
    <message>
        <source>Of %1 nodes, the nearest to the site was read: %2.</source>
        <translation>Von %1 Gitterpunkten wurde der dem Standort nächste gelesen: %2.</translation>
    </message>
    <message>
        <source>The file has %1 nodes, and the project no place on Earth yet. The middle one was read: %2.</source>
        <translation>Die Datei hat %1 Gitterpunkte, und das Projekt ist noch nicht verortet. Gelesen wurde der mittlere: %2.</translation>
    </message>
    <message>
        <source>The wind is that of %1, which lies %2 km away.</source>
        <translation>Der Wind gilt für %1, das %2 km entfernt liegt.</translation>
    </message>
    <message>
        <source>The sector at %1° has a frequency, but no speeds.</source>
        <translation>Der Sektor bei %1° hat eine Häufigkeit, aber keine Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Some sectors&apos; speed frequencies do not make a whole and were scaled. Check that the file is complete.</source>
        <translation>Die Häufigkeiten der Geschwindigkeiten ergeben in einigen Sektoren kein Ganzes und wurden skaliert. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>Flagged records</source>
        <translation>Markierte Datensätze</translation>
    </message>
    <message>
        <source>Drop them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Records that are flagged or disabled in %1 were dropped: %2.</source>
        <translation>Datensätze, die in %1 markiert oder deaktiviert sind, wurden verworfen: %2.</translation>
    </message>
    <message>
        <source>Records with an unusual status in %1 were kept, since its meaning is not known: %2.</source>
        <translation>Datensätze mit ungewöhnlichem Status in %1 wurden behalten, da dessen Bedeutung unbekannt ist: %2.</translation>
    </message>
    <message>
        <source>At %1 of %2 points, first on line %3, the sector frequencies do not sum to 100%, but to between %4% and %5%. Each was scaled to a whole year.</source>
        <translation>An %1 von %2 Punkten, zuerst in Zeile %3, ergeben die Häufigkeiten der Sektoren nicht 100&#xa0;%, sondern zwischen %4&#xa0;% und %5&#xa0;%. Jeder Punkt wurde auf ein ganzes Jahr skaliert.</translation>
    </message>
    <message>
        <source>The sectors were taken to count from true north. If they follow the map that the file was made on, choose grid north.</source>
        <translation>Es wurde angenommen, dass die Sektoren ab geografisch Nord zählen. Folgen sie der Karte, auf der die Datei entstand, wählen Sie Gitternord.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>There are resource grids of several areas. Choose one.</source>
        <translation>Es gibt Ressourcenkarten mehrerer Gebiete. Wählen Sie eines.</translation>
    </message>
    <message>
        <source>There is no WAsP resource grid here. That has Surfer files of each sector&apos;s frequency, Weibull A and Weibull k, with names such as &quot;Site Sector 1 Height 100m Weibull-A.grd&quot;.</source>
        <translation>Hier liegt keine WAsP-Ressourcenkarte. Sie besteht aus Surfer-Dateien für Häufigkeit, Weibull A und Weibull k jedes Sektors, mit Namen wie „Site Sector 1 Height 100m Weibull-A.grd“.</translation>
    </message>
    <message>
        <source>Sector %1 at %2 m has %3 files of %4; it must have one.</source>
        <translation>Sektor %1 in %2 m hat %3 Dateien für %4; es muss genau eine sein.</translation>
    </message>
    <message>
        <source>Its nodes are not those of the other files.</source>
        <translation>Ihre Gitterpunkte sind nicht die der anderen Dateien.</translation>
    </message>
    <message>
        <source>The frequencies of the %1 sectors make a whole year at no node. Check that no sector&apos;s files are missing.</source>
        <translation>Die Häufigkeiten der %1 Sektoren ergeben an keinem Gitterpunkt ein ganzes Jahr. Prüfen Sie, ob Dateien eines Sektors fehlen.</translation>
    </message>
    <message>
        <source>The grids of these quantities were not used: %1.</source>
        <translation>Die Raster dieser Größen wurden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>The calms beside the Weibull sectors were left out.</source>
        <translation>Die Windstillen neben den Weibull-Sektoren wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Calms make up %1% of the year, and were shared among the directions.</source>
        <translation>Windstillen machen %1 % des Jahres aus und wurden auf die Richtungen verteilt.</translation>
    </message>
    <message>
        <source>The mean speed is %1 m/s, more than nearly any site has. Check the unit (--unit).</source>
        <translation>Die mittlere Geschwindigkeit beträgt %1 m/s, mehr als an fast jedem Standort. Prüfen Sie die Einheit (--unit).</translation>
    </message>
    <message>
        <source>Of the heights %1 m, that of %2 m was read (--height).</source>
        <translation>Von den Höhen %1 m wurde die von %2 m gelesen (--height).</translation>
    </message>
    <message>
        <source>The speeds have no unit and were read as m/s (--unit).</source>
        <translation>Die Geschwindigkeiten haben keine Einheit und wurden als m/s gelesen (--unit).</translation>
    </message>
    <message>
        <source>The file&apos;s mean turbulence intensity, %1%, was taken to hold for all wind.</source>
        <translation>Die mittlere Turbulenzintensität der Datei, %1 %, wurde für allen Wind angenommen.</translation>
    </message>
    <message>
        <source>The wind was read as that at %1 m above the ground, which is far from any hub. Check its height (--height).</source>
        <translation>Der Wind wurde als der in %1 m über Grund gelesen, weit entfernt von jeder Nabenhöhe. Prüfen Sie seine Höhe (--height).</translation>
    </message>
    <message>
        <source>%1 of %2 records repeat the time of another. Check that the series holds one height (--column height=TITLE) at one place, and each period once.</source>
        <translation>%1 von %2 Datensätzen wiederholen die Zeit eines anderen. Prüfen Sie, ob die Zeitreihe eine Höhe (--column height=TITLE) an einem Ort und jeden Zeitraum nur einmal enthält.</translation>
    </message>
    <message>
        <source>The series is a short sample, not a whole year. Days covered: %1.</source>
        <translation>Die Zeitreihe ist eine kurze Stichprobe und kein ganzes Jahr. Erfasste Tage: %1.</translation>
    </message>
    <message>
        <source>The series covers only %1 of the 12 months, so it lacks some seasons of a whole year.</source>
        <translation>Die Zeitreihe erfasst nur %1 der 12 Monate; zu einem ganzen Jahr fehlen ihr Jahreszeiten.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Each record the same</source>
        <translation>Jeder Datensatz gleich</translation>
    </message>
    <message>
        <source>Each month by its length</source>
        <translation>Jeder Monat nach seiner Länge</translation>
    </message>
    <message>
        <source>The series covers some seasons more often than others. Its mean is %1 m/s, but %2 m/s if each month weighs by its length.</source>
        <translation>Die Zeitreihe erfasst manche Jahreszeiten öfter als andere. Ihr Mittel beträgt %1 m/s, aber %2 m/s, wenn jeder Monat nach seiner Länge zählt.</translation>
    </message>
    <message>
        <source>Unit of the directions</source>
        <translation>Einheit der Richtungen</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>Tens of degrees</source>
        <translation>Dekagrad</translation>
    </message>
    <message>
        <source>Radians</source>
        <translation>Bogenmaß</translation>
    </message>
    <message>
        <source>The file gives this unit for the directions: %1.</source>
        <translation>Die Datei nennt für die Richtungen diese Einheit: %1.</translation>
    </message>
    <message>
        <source>The directions run up to %1, which does not fit a whole compass. This unit was taken: %2.</source>
        <translation>Die Richtungen reichen bis %1, was zu keinem vollen Kreis passt. Angenommen wurde diese Einheit: %2.</translation>
    </message>
    <message>
        <source>%1 of %2 speeds are negative, so they are no wind speeds. If they are a component, choose both components (--column u=TITLE --column v=TITLE).</source>
        <translation>%1 von %2 Geschwindigkeiten sind negativ, also keine Windgeschwindigkeiten. Falls es eine Komponente ist, wählen Sie beide Komponenten (--column u=TITLE --column v=TITLE).</translation>
    </message>
    <message>
        <source>The series holds only calms, and no wind with a direction.</source>
        <translation>Die Zeitreihe enthält nur Windstillen und keinen Wind mit Richtung.</translation>
    </message>
    <message>
        <source>The speed stands still for long runs, in %1 of %2 records. Check the anemometer&apos;s data.</source>
        <translation>Die Geschwindigkeit bleibt über lange Strecken gleich, in %1 von %2 Datensätzen. Prüfen Sie die Daten des Anemometers.</translation>
    </message>
    <message>
        <source>The direction stands still for long runs, in %1 of %2 records. Check the vane&apos;s data.</source>
        <translation>Die Richtung bleibt über lange Strecken gleich, in %1 von %2 Datensätzen. Prüfen Sie die Daten der Windfahne.</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>The file tells where the wind blows to, so its directions were turned by 180°.</source>
        <translation>Die Datei gibt an, wohin der Wind weht; ihre Richtungen wurden daher um 180° gedreht.</translation>
    </message>
    <message>
        <source>%1 records were binned into %2 sectors by 1 m/s, as a typical year.</source>
        <translation>%1 Datensätze wurden als typisches Jahr in %2 Sektoren und Klassen von 1 m/s eingeteilt.</translation>
    </message>
    <message>
        <source>Calms and winds without a steady direction were shared among the sectors: %1.</source>
        <translation>Windstillen und umlaufende Winde wurden auf die Sektoren verteilt: %1.</translation>
    </message>
    <message>
        <source>The series has wind speeds, in %1, but no directions. Wakes cannot be computed without them.</source>
        <translation>Die Zeitreihe hat Windgeschwindigkeiten, in %1, aber keine Richtungen. Ohne sie lassen sich keine Nachläufe berechnen.</translation>
    </message>
    <message>
        <source>%1 holds little or no data, so %2 was read (--column).</source>
        <translation>%1 enthält kaum oder keine Daten, daher wurde %2 gelesen (--column).</translation>
    </message>
    <message>
        <source>The series has wind speeds, in %1, but no column is known to hold their directions. Choose one if there is one (--column direction=TITLE).</source>
        <translation>Die Zeitreihe hat Windgeschwindigkeiten, in %1, aber keine Spalte ist als deren Richtung erkennbar. Wählen Sie eine, falls es sie gibt (--column direction=TITLE).</translation>
    </message>
    <message>
        <source>The directions at %1 m were taken to hold at %2 m.</source>
        <translation>Die Richtungen in %1 m wurden für %2 m übernommen.</translation>
    </message>
    <message>
        <source>Of the speeds %1, the first was read (--column).</source>
        <translation>Von den Geschwindigkeiten %1 wurde die erste gelesen (--column).</translation>
    </message>
    <message>
        <source>All records are flagged as bad.</source>
        <translation>Alle Datensätze sind als fehlerhaft markiert.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>The table holds %1 stations. The first, %2, was read.</source>
        <translation>Die Tabelle enthält %1 Stationen. Gelesen wurde die erste, %2.</translation>
    </message>
    <message>
        <source>%1 does not hold the heights of a few sensors, and was passed over.</source>
        <translation>%1 enthält nicht die Höhen einiger Sensoren und wurde übergangen.</translation>
    </message>
    <message>
        <source>The table&apos;s mean air density, %1 kg/m³, was taken to hold for all wind.</source>
        <translation>Die mittlere Luftdichte der Tabelle, %1 kg/m³, wurde für allen Wind angenommen.</translation>
    </message>
    <message>
        <source>The directions in %1 disagree with the components %2 and %3. If those are right, choose them (--column u=TITLE).</source>
        <translation>Die Richtungen in %1 widersprechen den Komponenten %2 und %3. Falls diese stimmen, wählen Sie sie (--column u=TITLE).</translation>
    </message>
    <message>
        <source>The file has %1 nodes; it must have from 1 to %2.</source>
        <translation>Die Datei hat %1 Gitterpunkte; es müssen 1 bis %2 sein.</translation>
    </message>
    <message>
        <source>Unit of the height</source>
        <translation>Einheit der Höhe</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>The height %1 has no unit. It was read as feet, since the file&apos;s units are not metric.</source>
        <translation>Die Höhe %1 hat keine Einheit. Sie wurde in Fuß gelesen, da die Einheiten der Datei nicht metrisch sind.</translation>
    </message>
    <message>
        <source>all speeds must have one unit</source>
        <translation>alle Geschwindigkeiten müssen dieselbe Einheit haben</translation>
    </message>
    <message>
        <source>%1 holds Beaufort numbers, which are too coarse for a wind climate.</source>
        <translation>%1 enthält Beaufort-Werte, die für ein Windklima zu grob sind.</translation>
    </message>
    <message>
        <source>The speeds have no unit and were read as m/s, but the file speaks of units that are not metric. Check the unit (--unit).</source>
        <translation>Die Geschwindigkeiten haben keine Einheit und wurden als m/s gelesen, doch die Datei nennt nichtmetrische Einheiten. Prüfen Sie die Einheit (--unit).</translation>
    </message>
    <message>
        <source>The number in the title %1 was read as its height, %2 m (--height).</source>
        <translation>Die Zahl im Titel %1 wurde als Höhe gelesen, %2 m (--height).</translation>
    </message>
    <message>
        <source>The file gives several heights, but not which is that of %1. Give it (--height).</source>
        <translation>Die Datei nennt mehrere Höhen, aber nicht, welche zu %1 gehört. Geben Sie sie an (--height).</translation>
    </message>
    <message>
        <source>The height, %1 m, was taken from the line %2 (--height).</source>
        <translation>Die Höhe, %1 m, wurde der Zeile %2 entnommen (--height).</translation>
    </message>
    <message>
        <source>Numbers of sectors</source>
        <translation>Sektornummern</translation>
    </message>
    <message>
        <source>The directions run from %1 to %2, and were read as the numbers of sectors, the first centered on north.</source>
        <translation>Die Richtungen reichen von %1 bis %2 und wurden als Sektornummern gelesen, der erste Sektor um Nord zentriert.</translation>
    </message>
    <message>
        <source>Preparing the site and its excluded ground took %1 s. The search had half of its time after that.</source>
        <translation>Das Vorbereiten des Standorts und seines ausgeschlossenen Geländes dauerte %1 s. Danach hatte die Suche noch die Hälfte ihrer Zeit.</translation>
    </message>
    <message>
        <source>Array cables</source>
        <translation>Parkkabel</translation>
    </message>
    <message>
        <source>Grid connection</source>
        <translation>Netzanschluss</translation>
    </message>
    <message>
        <source>Other capital</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Turbines and plant</source>
        <translation>Anlagen und Park</translation>
    </message>
    <message>
        <source>The project is onshore, but its costs are the offshore defaults.</source>
        <translation>Das Projekt ist onshore, aber seine Kosten sind die Offshore-Vorgaben.</translation>
    </message>
    <message>
        <source>The project is offshore, but its costs are the onshore defaults.</source>
        <translation>Das Projekt ist offshore, aber seine Kosten sind die Onshore-Vorgaben.</translation>
    </message>
    <message>
        <source>The site lies on land, but the project is set up as offshore. Change its kind.</source>
        <translation>Der Standort liegt an Land, aber das Projekt ist auf Offshore eingestellt. Ändern Sie die Art des Parks.</translation>
    </message>
    <message>
        <source>The site lies under water, but the project is set up as onshore. Change its kind.</source>
        <translation>Der Standort liegt unter Wasser, aber das Projekt ist auf Onshore eingestellt. Ändern Sie die Art des Parks.</translation>
    </message>
    <message>
        <source>Turbines of %1 MW are built offshore, but the project is set up as onshore. Change its kind.</source>
        <translation>Anlagen mit %1 MW werden offshore gebaut, aber das Projekt ist auf Onshore eingestellt. Ändern Sie die Art des Parks.</translation>
    </message>
    <message>
        <source>The onshore costs are far too low at sea.</source>
        <translation>Die Onshore-Kosten sind auf See viel zu niedrig.</translation>
    </message>
    <message>
        <source>The default costs are in US dollars, and are not converted to &quot;%1&quot;.</source>
        <translation>Die vorgegebenen Kosten gelten in US-Dollar und werden nicht in „%1“ umgerechnet.</translation>
    </message>
    <message>
        <source>Above a hub height of %1 m, the default price for each meter of tower is too low.</source>
        <translation>Über %1 m Nabenhöhe ist der vorgegebene Preis je Meter Turm zu niedrig.</translation>
    </message>
    <message>
        <source>The price of &quot;%1&quot; is not used, since no turbine type has that name.</source>
        <translation>Der Preis für „%1“ wird nicht verwendet, da kein WEA-Typ so heißt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is derated from %2 kW, but is priced as a machine of %3 kW, which makes its rotor too cheap. Give it a price of its own.</source>
        <translation>„%1“ ist von %2 kW gedrosselt, wird aber wie eine Anlage mit %3 kW bepreist; der Rotor wird so zu billig. Geben Sie dem Typ einen eigenen Preis.</translation>
    </message>
    <message>
        <source>The neighbors&apos; wakes are modeled. If the flat loss &quot;%1&quot; stands for them, they count twice.</source>
        <translation>Die Nachläufe der Nachbarn werden berechnet. Steht der pauschale Verlust „%1“ für sie, zählen sie doppelt.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Between rows</source>
        <translation>Zwischen Zeilen</translation>
    </message>
    <message>
        <source>Spline</source>
        <translation>Spline</translation>
    </message>
    <message>
        <source>Monotone</source>
        <translation>Monoton</translation>
    </message>
    <message>
        <source>The paper&apos;s spline can leave the range of the balance-of-station table.</source>
        <translation>Der Spline der Veröffentlichung kann den Wertebereich der Nebenkostentabelle verlassen.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>With a tower of the reference height.</source>
        <translation>Mit einem Turm der Bezugshöhe.</translation>
    </message>
    <message>
        <source>At a hub height of</source>
        <translation>Bei Nabenhöhe</translation>
    </message>
    <message>
        <source>Each meter more</source>
        <translation>Je Meter mehr</translation>
    </message>
    <message>
        <source>A shorter tower saves as much.</source>
        <translation>Ein niedrigerer Turm spart ebenso viel.</translation>
    </message>
    <message>
        <source>A table of foundations by depth replaces this line.</source>
        <translation>Eine Tabelle der Fundamentkosten nach Tiefe ersetzt diese Position.</translation>
    </message>
    <message>
        <source>A designed cable network replaces this line.</source>
        <translation>Ein entworfenes Kabelnetz ersetzt diese Position.</translation>
    </message>
    <message>
        <source>Substations and the export cable.</source>
        <translation>Umspannwerke und Exportkabel.</translation>
    </message>
    <message>
        <source>Development, transport, installation, insurance, contingency and financing.</source>
        <translation>Planung, Transport, Errichtung, Versicherung, Reserve und Finanzierung.</translation>
    </message>
    <message>
        <source>Other capital, fixed</source>
        <translation>Sonstiges, fix</translation>
    </message>
    <message>
        <source>What a farm costs whatever its size. Without it, the smallest is the cheapest.</source>
        <translation>Was ein Park unabhängig von seiner Größe kostet. Ohne diesen Betrag ist der kleinste der günstigste.</translation>
    </message>
    <message>
        <source>Decommissioning</source>
        <translation>Rückbau</translation>
    </message>
    <message>
        <source>Paid at the end of the last year.</source>
        <translation>Fällig am Ende des letzten Jahres.</translation>
    </message>
    <message>
        <source>Price year</source>
        <translation>Preisbasis</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Discount rate</source>
        <translation>Diskontsatz</translation>
    </message>
    <message>
        <source>Real and before tax: the price and the costs keep their worth.</source>
        <translation>Real und vor Steuern: Preis und Kosten behalten ihren Wert.</translation>
    </message>
    <message>
        <source>Degradation</source>
        <translation>Degradation</translation>
    </message>
    <message>
        <source>Each year yields this much less than the one before. The AEP is the first&apos;s.</source>
        <translation>Jedes Jahr bringt um so viel weniger als das vorige. Der AEP gilt für das erste.</translation>
    </message>
    <message>
        <source>% of speed</source>
        <translation>% Wind</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Long-term wind</source>
        <translation>Langzeitbezug</translation>
    </message>
    <message>
        <source>From the measured years to the climate.</source>
        <translation>Von den gemessenen Jahren zum Klima.</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Scherung</translation>
    </message>
    <message>
        <source>From the measured height to the hubs.</source>
        <translation>Von der Messhöhe zu den Naben.</translation>
    </message>
    <message>
        <source>Flow model</source>
        <translation>Strömungsmodell</translation>
    </message>
    <message>
        <source>From the mast to the turbines.</source>
        <translation>Vom Mast zu den Anlagen.</translation>
    </message>
    <message>
        <source>Year to year</source>
        <translation>Von Jahr zu Jahr</translation>
    </message>
    <message>
        <source>It averages out over many years.</source>
        <translation>Sie mittelt sich über viele Jahre heraus.</translation>
    </message>
    <message>
        <source>% of loss</source>
        <translation>% Verlust</translation>
    </message>
    <message>
        <source>Of the energy that wakes take.</source>
        <translation>Bezogen auf den Nachlaufverlust.</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Anlagenbetrieb</translation>
    </message>
    <message>
        <source>% of AEP</source>
        <translation>% AEP</translation>
    </message>
    <message>
        <source>The power curves and the other losses.</source>
        <translation>Die Leistungskurven und die übrigen Verluste.</translation>
    </message>
    <message>
        <source>Line by line, with cash flow</source>
        <translation>Nach Positionen, mit Cashflow</translation>
    </message>
    <message>
        <source>Cash flow</source>
        <translation>Cashflow</translation>
    </message>
    <message>
        <source>Uncertainties</source>
        <translation>Unsicherheiten</translation>
    </message>
    <message>
        <source>At %1 of the resource grid&apos;s %2 nodes the probabilities do not sum to 100%, but to between %3% and %4%. They are used as they stand.</source>
        <translation>An %1 der %2 Rasterpunkte der Ressourcenkarte ergeben die Häufigkeiten nicht 100&#xa0;%, sondern zwischen %3&#xa0;% und %4&#xa0;%. Sie werden unverändert verwendet.</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Transformers and export</source>
        <translation>Trafos und Export</translation>
    </message>
    <message>
        <source>Turbine performance</source>
        <translation>Leistungsverhalten</translation>
    </message>
    <message>
        <source>Environmental</source>
        <translation>Umwelteinflüsse</translation>
    </message>
    <message>
        <source>External wakes</source>
        <translation>Fremde Nachläufe</translation>
    </message>
    <message>
        <source>Curtailment</source>
        <translation>Abregelung</translation>
    </message>
    <message>
        <source>With the kind &quot;%1&quot;, the shear exponent went from %2 to %3.</source>
        <translation>Mit der Art „%1“ änderte sich der Höhenexponent von %2 auf %3.</translation>
    </message>
    <message>
        <source>With the kind &quot;%1&quot;, the turbulence went from %2% to %3%.</source>
        <translation>Mit der Art „%1“ änderte sich die Turbulenz von %2&#xa0;% auf %3&#xa0;%.</translation>
    </message>
    <message>
        <source>Costs: the offshore defaults, in US dollars of %1. They are Leeward&apos;s estimates after a draft of NREL&apos;s Cost of Wind Energy Review 2025.</source>
        <translation>Kosten: die Offshore-Vorgaben, in US-Dollar von %1. Es sind Leewards Schätzungen nach einem Entwurf von NRELs Cost of Wind Energy Review 2025.</translation>
    </message>
    <message>
        <source>Costs: the onshore defaults, in US dollars of %1. They are Leeward&apos;s estimates after NREL&apos;s Cost of Wind Energy Review 2024.</source>
        <translation>Kosten: die Onshore-Vorgaben, in US-Dollar von %1. Es sind Leewards Schätzungen nach NRELs Cost of Wind Energy Review 2024.</translation>
    </message>
    <message>
        <source>Costs: edited, starting from %1. Price year: %2.</source>
        <translation>Kosten: bearbeitet, ausgehend von %1. Preisbasis: %2.</translation>
    </message>
    <message>
        <source>Costs: %1. Price year: %2.</source>
        <translation>Kosten: %1. Preisbasis: %2.</translation>
    </message>
    <message>
        <source>source not stated</source>
        <translation>Quelle nicht angegeben</translation>
    </message>
    <message>
        <source>Onshore</source>
        <translation>Onshore</translation>
    </message>
    <message>
        <source>Offshore</source>
        <translation>Offshore</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Discount rate: the middle of the range in NREL&apos;s Annual Technology Baseline 2024. Lifetime and degradation: typical values.</source>
        <translation>Diskontsatz: die Mitte der Spanne in NRELs Annual Technology Baseline 2024. Laufzeit und Degradation: typische Werte.</translation>
    </message>
    <message>
        <source>Price of energy: %1 per MWh is a placeholder.</source>
        <translation>Strompreis: %1 pro MWh ist ein Platzhalter.</translation>
    </message>
    <message>
        <source>Losses: the offshore defaults, after NREL&apos;s WAVES model.</source>
        <translation>Verluste: die Offshore-Vorgaben, nach NRELs Modell WAVES.</translation>
    </message>
    <message>
        <source>Losses: the onshore defaults, after NREL&apos;s System Advisor Model.</source>
        <translation>Verluste: die Onshore-Vorgaben, nach NRELs System Advisor Model.</translation>
    </message>
    <message>
        <source>Uncertainties: rules of thumb, not an assessment of this site&apos;s data.</source>
        <translation>Unsicherheiten: Faustwerte, keine Bewertung der Daten dieses Standorts.</translation>
    </message>
    <message>
        <source>Air: a shear exponent of %1 and %2% turbulence are typical values for the kind.</source>
        <translation>Luft: Ein Höhenexponent von %1 und %2&#xa0;% Turbulenz sind typische Werte für diese Art von Park.</translation>
    </message>
    <message>
        <source>The rose&apos;s directions lie so far apart that the optimizer can hide turbines between them.</source>
        <translation>Die Richtungen der Windrose liegen so weit auseinander, dass der Optimierer WEA dazwischen verstecken kann.</translation>
    </message>
    <message>
        <source>Its gain in energy of %1% is %2% under the same rose spread finely, where the layout yields %3 GWh a year.</source>
        <translation>Sein Mehrertrag von %1&#xa0;% beträgt %2&#xa0;%, wenn dieselbe Windrose fein aufgelöst wird; das Layout liefert dann %3&#xa0;GWh im Jahr.</translation>
    </message>
    <message>
        <source>Under the same rose spread finely, its layout yields %1 GWh a year, not %2.</source>
        <translation>Wird dieselbe Windrose fein aufgelöst, liefert sein Layout %1&#xa0;GWh im Jahr statt %2.</translation>
    </message>
    <message>
        <source>For a real site, use sectors and a direction step of 2°.</source>
        <translation>Verwenden Sie für einen echten Standort Sektoren und einen Richtungsschritt von 2°.</translation>
    </message>
    <message>
        <source>Net present value</source>
        <translation>Kapitalwert</translation>
    </message>
    <message>
        <source>Internal rate of return</source>
        <translation>Interner Zinsfuß</translation>
    </message>
    <message>
        <source>Payback</source>
        <translation>Amortisation</translation>
    </message>
    <message>
        <source>The papers&apos; cost models have no cash flow, and so no net present value. Choose another objective, or the plain cost model, which goes line by line.</source>
        <translation>Die Kostenmodelle der Veröffentlichungen haben keinen Cashflow und daher keinen Kapitalwert. Wählen Sie ein anderes Ziel oder das Kostenmodell nach Positionen.</translation>
    </message>
    <message>
        <source>The coordinate system does not say where north is at the site, so the y axis stands in for true north.</source>
        <translation>Das Koordinatensystem gibt nicht an, wo am Standort Norden liegt; daher gilt die y-Achse als geografisch Nord.</translation>
    </message>
    <message>
        <source>The project has no coordinate system, so the y axis stands in for true north.</source>
        <translation>Das Projekt hat kein Koordinatensystem; daher gilt die y-Achse als geografisch Nord.</translation>
    </message>
    <message>
        <source>That layout was placed by hand, edited or imported.</source>
        <translation>Es wurde von Hand gesetzt, bearbeitet oder importiert.</translation>
    </message>
    <message>
        <source>That layout comes from an earlier run of &quot;%1&quot;, unless it was edited since.</source>
        <translation>Es stammt aus einem früheren Lauf von „%1“, sofern es seither nicht bearbeitet wurde.</translation>
    </message>
    <message>
        <source>That layout comes from an earlier run of &quot;%1&quot;.</source>
        <translation>Es stammt aus einem früheren Lauf von „%1“.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; found no better places, so the start was kept.</source>
        <translation>Das Verfahren „%1“ fand keine besseren Positionen; das Startlayout wurde beibehalten.</translation>
    </message>
    <message>
        <source>Counted from</source>
        <translation>Gezählt ab</translation>
    </message>
    <message>
        <source>True north</source>
        <translation>Geografisch Nord</translation>
    </message>
    <message>
        <source>Measured wind counts from true north. Grid north is the y axis of the coordinate system.</source>
        <translation>Gemessener Wind zählt ab geografisch Nord. Gitternord ist die y-Achse des Koordinatensystems.</translation>
    </message>
    <message>
        <source>Direction uncertainty</source>
        <translation>Richtungsunsicherheit</translation>
    </message>
    <message>
        <source>The standard deviation by which each direction is blurred. It matters most for narrow sectors.</source>
        <translation>Die Standardabweichung, mit der jede Richtung gestreut wird. Sie wirkt sich vor allem bei schmalen Sektoren aus.</translation>
    </message>
    <message>
        <source>wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>turbine</source>
        <translation>WEA-Typ</translation>
    </message>
    <message>
        <source>costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>stand-in %1</source>
        <translation>Platzhalter: %1</translation>
    </message>
    <message>
        <source>These figures rest on stand-ins, not on data: %1.</source>
        <translation>Diese Zahlen beruhen auf Platzhaltern, nicht auf Daten: %1.</translation>
    </message>
    <message>
        <source>Wind, none given: a made-up westerly rose stands in.</source>
        <translation>Wind, nicht angegeben: Als Platzhalter dient eine erfundene Westwindrose.</translation>
    </message>
    <message>
        <source>Wind, not confirmed as the site&apos;s own: a made-up rose stands in.</source>
        <translation>Wind, nicht als der des Standorts bestätigt: Als Platzhalter dient eine erfundene Windrose.</translation>
    </message>
    <message>
        <source>Turbine type, none given: %1 stands in.</source>
        <translation>WEA-Typ, nicht angegeben: Als Platzhalter dient %1.</translation>
    </message>
    <message>
        <source>Costs and price, not confirmed as the project&apos;s own: typical figures stand in.</source>
        <translation>Kosten und Preis, nicht als die des Projekts bestätigt: Als Platzhalter dienen typische Werte.</translation>
    </message>
    <message>
        <source>Study: &quot;%1&quot; needs either a failure or a layout.</source>
        <translation>Studie: „%1“ braucht entweder einen Fehlergrund oder ein Layout.</translation>
    </message>
    <message>
        <source>A turbine study needs at least one type.</source>
        <translation>Eine Typenstudie braucht mindestens einen Typ.</translation>
    </message>
    <message>
        <source>a hub height in m</source>
        <translation>Eine Nabenhöhe in m</translation>
    </message>
    <message>
        <source>the number of types times that of hub heights</source>
        <translation>Die Zahl der Typen mal die der Nabenhöhen</translation>
    </message>
    <message>
        <source>a power in kW is %1, more than twice the rating of %2. Correct the rating, or first set the type to be derated, which caps the curve at the rating.</source>
        <translation>Eine Leistung in kW ist %1, mehr als das Doppelte der Nennleistung von %2. Korrigieren Sie die Nennleistung oder stellen Sie den Typ zuerst auf gedrosselt, was die Kennlinie auf die Nennleistung begrenzt.</translation>
    </message>
    <message>
        <source>the turbine type &quot;%1&quot; has two prices.</source>
        <translation>Der WEA-Typ „%1“ hat zwei Preise.</translation>
    </message>
    <message>
        <source>Niayifar 2016</source>
        <translation>Niayifar 2016</translation>
    </message>
    <message>
        <source>Zong 2020</source>
        <translation>Zong 2020</translation>
    </message>
    <message>
        <source>Conserving momentum</source>
        <translation>Impulserhaltend</translation>
    </message>
    <message>
        <source>Only Gaussian wakes can conserve momentum. Top hats are then summed linearly.</source>
        <translation>Nur Gauß-Nachläufe lassen sich impulserhaltend überlagern. Rechteckprofile werden dann linear summiert.</translation>
    </message>
    <message>
        <source>By wake overlap</source>
        <translation>Nachlaufanteil</translation>
    </message>
    <message>
        <source>Wakes</source>
        <translation>Nachläufe</translation>
    </message>
    <message>
        <source>Electrical</source>
        <translation>Elektrisch</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Leistungsverhalten</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Modeled wakes</source>
        <translation>Berechnete Nachläufe</translation>
    </message>
    <message>
        <source>Wakes, with those of the neighbors</source>
        <translation>Nachläufe, samt denen der Nachbarn</translation>
    </message>
    <message>
        <source>A study&apos;s wake losses are then too low, and its best counts too high.</source>
        <translation>Die Nachlaufverluste einer Studie sind dann zu niedrig und ihre besten Anzahlen zu hoch.</translation>
    </message>
    <message>
        <source>The most energy lies at an end of the range: more turbines may yield more.</source>
        <translation>Der höchste Ertrag liegt am Rand des Bereichs: Mehr WEA bringen womöglich mehr.</translation>
    </message>
    <message>
        <source>The cost model charges nothing for a taller tower, which favors high hubs.</source>
        <translation>Das Kostenmodell berechnet nichts für einen höheren Turm, was hohe Naben begünstigt.</translation>
    </message>
    <message>
        <source>The cost model charges nothing for a larger rotor, which favors types with a large rotor for their rating.</source>
        <translation>Das Kostenmodell berechnet nichts für einen größeren Rotor, was Typen mit großem Rotor je Nennleistung begünstigt.</translation>
    </message>
    <message>
        <source>The first two choices lie within %1% of each other, so another seed may swap them.</source>
        <translation>Die ersten beiden liegen weniger als %1 % auseinander; ein anderer Startwert kann sie vertauschen.</translation>
    </message>
    <message>
        <source>The best hub height lies at an end of those that were tried.</source>
        <translation>Die beste Nabenhöhe liegt am Rand der untersuchten.</translation>
    </message>
    <message>
        <source>%1 at %2 m</source>
        <translation>%1 auf %2 m</translation>
    </message>
    <message>
        <source>The best count lies at an end of its range, so widen it: %1.</source>
        <translation>Die beste Anzahl liegt am Rand ihres Bereichs; erweitern Sie ihn: %1.</translation>
    </message>
    <message>
        <source>Some of the types have approximate curves, which are not a maker&apos;s.</source>
        <translation>Einige der Typen haben genäherte Kennlinien, die nicht von einem Hersteller stammen.</translation>
    </message>
    <message>
        <source>There was only one choice. Give more types or hub heights to compare.</source>
        <translation>Es gab nur eine Wahl. Geben Sie mehr Typen oder Nabenhöhen zum Vergleich an.</translation>
    </message>
    <message>
        <source>When the cables were added, %1% of the loss &quot;%2&quot; of %3% was taken to be theirs, and became a row of its own.</source>
        <translation>Beim Hinzufügen der Kabel wurden ihnen %1&#xa0;% des Verlusts „%2“ von %3&#xa0;% zugeschrieben und als eigene Zeile geführt.</translation>
    </message>
    <message>
        <source>The priced cables replace the cost model&apos;s line for array cables.</source>
        <translation>Die berechneten Kabel ersetzen die Position Parkkabel des Kostenmodells.</translation>
    </message>
    <message>
        <source>The cables&apos; loss is computed. If the flat loss &quot;%1&quot; holds it too, give that part a row of its own, and name it as the one that is replaced.</source>
        <translation>Der Kabelverlust wird berechnet. Steckt er auch im pauschalen Verlust „%1“, geben Sie diesem Teil eine eigene Zeile und nennen Sie diese als ersetzten Verlust.</translation>
    </message>
    <message>
        <source>Limit a year</source>
        <translation>Grenzwert pro Jahr</translation>
    </message>
    <message>
        <source>Limit a day</source>
        <translation>Grenzwert pro Tag</translation>
    </message>
    <message>
        <source>Limit on expected hours</source>
        <translation>Grenzwert, erwartet</translation>
    </message>
    <message>
        <source>Siting</source>
        <translation>Standortwahl</translation>
    </message>
    <message>
        <source>Shutdowns</source>
        <translation>Abschaltung</translation>
    </message>
    <message>
        <source>Shadow flicker has no limits yet. The usual %1 h a year or %2 min a day are exceeded at %3 of %4 dwellings.</source>
        <translation>Für den Schattenwurf gibt es noch keine Grenzwerte. Die üblichen %1 h im Jahr oder %2 min am Tag werden an %3 von %4 Wohnhäusern überschritten.</translation>
    </message>
    <message>
        <source>Worst-case flicker</source>
        <translation>Max. Beschattung</translation>
    </message>
    <message>
        <source>Beyond its limits, or too rough</source>
        <translation>Außerhalb der Grenzwerte oder zu rau</translation>
    </message>
    <message>
        <source>The raster is too rough to trace closely, so searches keep off %1% of the site, though only %2% breaks a limit or has no data. Smooth the raster, or use coarser cells.</source>
        <translation>Das Raster ist zu rau für genaue Umrisse. Die Suche meidet daher %1 % des Standorts, obwohl nur %2 % einen Grenzwert verletzen oder keine Daten haben. Glätten Sie das Raster oder verwenden Sie gröbere Zellen.</translation>
    </message>
    <message>
        <source>Lost to modes, gross</source>
        <translation>Modusverlust, brutto</translation>
    </message>
    <message>
        <source>The power curve of &quot;%1&quot; reaches %2 kW, but its rating is %3 kW, so its energy comes too cheap. Correct the rating, or set the type to be derated, which caps the curve at the rating.</source>
        <translation>Die Leistungskennlinie von „%1“ erreicht %2 kW, die Nennleistung ist aber %3 kW; der Ertrag wird so zu billig. Korrigieren Sie die Nennleistung oder drosseln Sie den Typ, was die Kennlinie auf die Nennleistung begrenzt.</translation>
    </message>
    <message>
        <source>The power curve of &quot;%1&quot; reaches only %2 kW, but its rating is %3 kW, so its capacity and costs are too high. Correct the rating or the curve.</source>
        <translation>Die Leistungskennlinie von „%1“ erreicht nur %2 kW, die Nennleistung ist aber %3 kW; Leistung und Kosten des Windparks sind so zu hoch. Korrigieren Sie die Nennleistung oder die Kennlinie.</translation>
    </message>
    <message>
        <source>The power curve of &quot;%1&quot; takes %2% of the wind&apos;s power through a rotor of %3 m, but no rotor can take more than 59%. Correct the diameter or the curve.</source>
        <translation>Die Leistungskennlinie von „%1“ entnimmt dem Wind durch einen Rotor von %3 m %2 % seiner Leistung, doch kein Rotor kann mehr als 59 % entnehmen. Korrigieren Sie den Durchmesser oder die Kennlinie.</translation>
    </message>
    <message>
        <source>For most farms, on land and at sea. Close to measured farms, and quick to search with.</source>
        <translation>Für die meisten Windparks an Land und auf See. Nah an Messungen und schnell in der Optimierung.</translation>
    </message>
    <message>
        <source>For a second opinion on tight farms and deep rows. It conserves momentum where wakes merge.</source>
        <translation>Für eine zweite Meinung bei engen Windparks und tiefen Reihen. Erhält den Impuls, wo Nachläufe verschmelzen.</translation>
    </message>
    <message>
        <source>For comparing with FLORIS. It finds too little loss deep within a farm.</source>
        <translation>Für den Vergleich mit FLORIS. Findet tief im Windpark zu wenig Verlust.</translation>
    </message>
    <message>
        <source>For large offshore farms and the wakes between them. It finds too much loss on land.</source>
        <translation>Für große Offshore-Windparks und die Nachläufe zwischen ihnen. Findet an Land zu viel Verlust.</translation>
    </message>
    <message>
        <source>For calm air at sea, or a growth rate of your own. It takes no account of turbulence.</source>
        <translation>Für turbulenzarme Luft auf See oder eine eigene Aufweitungsrate. Berücksichtigt die Turbulenz nicht.</translation>
    </message>
    <message>
        <source>For comparing with older yield reports. A top hat, so it has no gradient.</source>
        <translation>Für den Vergleich mit älteren Ertragsgutachten. Ein Rechteckprofil, daher ohne Gradient.</translation>
    </message>
    <message>
        <source>Park2, onshore</source>
        <translation>Park2, an Land</translation>
    </message>
    <message>
        <source>For comparing with WAsP on land. A top hat, so it has no gradient.</source>
        <translation>Für den Vergleich mit WAsP an Land. Ein Rechteckprofil, daher ohne Gradient.</translation>
    </message>
    <message>
        <source>Park2, offshore</source>
        <translation>Park2, auf See</translation>
    </message>
    <message>
        <source>For comparing with WAsP at sea. A top hat, so it has no gradient.</source>
        <translation>Für den Vergleich mit WAsP auf See. Ein Rechteckprofil, daher ohne Gradient.</translation>
    </message>
    <message>
        <source>For that task&apos;s benchmark cases. Its thrust is constant.</source>
        <translation>Für die Vergleichsfälle dieses IEA-Projekts. Der Schubbeiwert ist konstant.</translation>
    </message>
    <message>
        <source>For reproducing that paper: Gaussian 2016 with weak added turbulence.</source>
        <translation>Zum Nachrechnen dieser Veröffentlichung: Gauß 2016 mit schwacher Zusatzturbulenz.</translation>
    </message>
    <message>
        <source>For reproducing that paper: PARK from the expanded radius, with decay from roughness.</source>
        <translation>Zum Nachrechnen dieser Veröffentlichung: PARK ab dem aufgeweiteten Radius, mit der Wake-Decay-Konstante aus der Rauigkeit.</translation>
    </message>
    <message>
        <source>For reproducing that paper: PARK with constant thrust and decay from hub height.</source>
        <translation>Zum Nachrechnen dieser Veröffentlichung: PARK mit konstantem Schubbeiwert und der Wake-Decay-Konstante aus der Nabenhöhe.</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Wind aus</translation>
    </message>
    <message>
        <source>Wind toward</source>
        <translation>Wind nach</translation>
    </message>
    <message>
        <source>Wind directions count from true north. Grid north lies %1° from it at the site, which is allowed for.</source>
        <translation>Die Windrichtungen zählen ab geografisch Nord. Gitternord weicht am Standort um %1° davon ab; das wird berücksichtigt.</translation>
    </message>
    <message>
        <source>Wind directions count from grid north, which lies %1° from true north at the site. Measured wind usually counts from true north.</source>
        <translation>Die Windrichtungen zählen ab Gitternord, das am Standort um %1° von geografisch Nord abweicht. Gemessener Wind zählt meist ab geografisch Nord.</translation>
    </message>
    <message>
        <source>The NetCDF file is damaged or cut short.</source>
        <translation>Die NetCDF-Datei ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>A basemap must be an MBTiles file or a GeoTIFF.</source>
        <translation>Eine Grundkarte muss eine MBTiles-Datei oder ein GeoTIFF sein.</translation>
    </message>
    <message>
        <source>%1 Its tiles must be pictures, not vector tiles.</source>
        <translation>%1 Ihre Kacheln müssen Bilder sein, keine Vektorkacheln.</translation>
    </message>
    <message>
        <source>The picture does not state its coordinate system and its place in it.</source>
        <translation>Das Bild nennt sein Koordinatensystem und seine Lage darin nicht.</translation>
    </message>
    <message>
        <source>The plan would overwrite %1, which is no part of an earlier one. Choose another name or folder.</source>
        <translation>Der Plan würde %1 überschreiben, und diese Datei gehört zu keinem früheren Plan. Wählen Sie einen anderen Namen oder Ordner.</translation>
    </message>
    <message>
        <source>%1 was part of the earlier plan of this name, and was removed.</source>
        <translation>%1 gehörte zum früheren Plan dieses Namens und wurde entfernt.</translation>
    </message>
    <message>
        <source>The format holds one table a file. Keep these together with it: %1.</source>
        <translation>Das Format fasst eine Tabelle je Datei. Diese Dateien gehören dazu: %1.</translation>
    </message>
    <message>
        <source>Violations</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of a plan. Import it from its own file.</source>
        <translation>„%1“ gehört nicht zu einem Plan. Importieren Sie es aus der eigenen Datei.</translation>
    </message>
    <message>
        <source>Contours were left out: %1</source>
        <translation>Isolinien wurden weggelassen: %1</translation>
    </message>
    <message>
        <source>The plan has no buildable area: %1</source>
        <translation>Dem Plan fehlt die bebaubare Fläche: %1</translation>
    </message>
    <message>
        <source>Layout as KMZ</source>
        <translation>Layout als KMZ</translation>
    </message>
    <message>
        <source>Plan as KMZ</source>
        <translation>Plan als KMZ</translation>
    </message>
    <message>
        <source>Line %1: a part of a geometry is damaged, at %2. Each place must be a list of numbers, nested as deeply as the others.</source>
        <translation>Zeile %1: Ein Teil einer Geometrie ist beschädigt, bei %2. Jeder Ort muss eine Liste von Zahlen sein, so tief verschachtelt wie die anderen.</translation>
    </message>
    <message>
        <source>Closed lines</source>
        <translation>Geschlossene Linien</translation>
    </message>
    <message>
        <source>Stay lines</source>
        <translation>Bleiben Linien</translation>
    </message>
    <message>
        <source>Enclose areas</source>
        <translation>Umschließen Flächen</translation>
    </message>
    <message>
        <source>Go by their names</source>
        <translation>Je nach Name</translation>
    </message>
    <message>
        <source>Closed lines stay lines, and the ground within them is free: %1.</source>
        <translation>Geschlossene Linien bleiben Linien, und ihr Inneres ist frei: %1.</translation>
    </message>
    <message>
        <source>Closed lines were read as roads or their like, %1, and as the outlines of areas, %2.</source>
        <translation>Geschlossene Linien wurden als Straßen oder Ähnliches gelesen (%1) und als Umrisse von Flächen (%2).</translation>
    </message>
    <message>
        <source>The rows are</source>
        <translation>Die Zeilen sind</translation>
    </message>
    <message>
        <source>Corners of areas</source>
        <translation>Ecken von Flächen</translation>
    </message>
    <message>
        <source>Points along lines</source>
        <translation>Punkte auf Linien</translation>
    </message>
    <message>
        <source>Areas if they close, else lines</source>
        <translation>Flächen, wenn geschlossen, sonst Linien</translation>
    </message>
    <message>
        <source>Single points</source>
        <translation>Einzelne Punkte</translation>
    </message>
    <message>
        <source>Each row was read as a point to keep away from.</source>
        <translation>Jede Zeile wurde als Punkt gelesen, zu dem Abstand zu halten ist.</translation>
    </message>
    <message>
        <source>The rows were read as points along lines.</source>
        <translation>Die Zeilen wurden als Punkte auf Linien gelesen.</translation>
    </message>
    <message>
        <source>The project&apos;s coordinate system turns the map there by %1°.</source>
        <translation>Das Koordinatensystem des Projekts dreht die Karte dort um %1°.</translation>
    </message>
    <message>
        <source>Numbers between blanks</source>
        <translation>Zahlen zwischen Leerzeichen</translation>
    </message>
    <message>
        <source>Degrees, minutes and seconds</source>
        <translation>Grad, Minuten und Sekunden</translation>
    </message>
    <message>
        <source>Separate numbers</source>
        <translation>Einzelne Zahlen</translation>
    </message>
    <message>
        <source>%1 was read as the angle %2, and the other rows likewise.</source>
        <translation>%1 wurde als Winkel %2 gelesen, die anderen Zeilen ebenso.</translation>
    </message>
    <message>
        <source>The project keeps its own wind, wake model, costs and limits. The plant&apos;s pictures, saved layouts and studies are not added.</source>
        <translation>Das Projekt behält eigene Angaben zu Wind, Nachlaufmodell, Kosten und Grenzen. Bilder, gespeicherte Layouts und Studien des Parks werden nicht übernommen.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>a stand-in of %1 m/s</source>
        <translation>ein Platzhalter mit %1 m/s</translation>
    </message>
    <message>
        <source>a resource grid of %1 m/s</source>
        <translation>ein Ressourcenraster mit %1 m/s</translation>
    </message>
    <message>
        <source>a rose of %1 m/s</source>
        <translation>eine Windrose mit %1 m/s</translation>
    </message>
    <message>
        <source>%1 kW, rotor %2 m, hub %3 m</source>
        <translation>%1 kW, Rotor %2 m, Nabe %3 m</translation>
    </message>
    <message>
        <source>Turbine types</source>
        <translation>WEA-Typen</translation>
    </message>
    <message>
        <source>Neighboring farms</source>
        <translation>Nachbarparks</translation>
    </message>
    <message>
        <source>Saved layouts</source>
        <translation>Gespeicherte Layouts</translation>
    </message>
    <message>
        <source>Other settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>%1, further data</source>
        <translation>%1, weitere Daten</translation>
    </message>
    <message>
        <source>Boundary layer %1</source>
        <translation>Ebene %1 der Standortgrenze</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>%1, setback %2</source>
        <translation>%1, Abstand %2</translation>
    </message>
    <message>
        <source>%1, setback</source>
        <translation>%1, Abstand</translation>
    </message>
    <message>
        <source>%1, file</source>
        <translation>%1, Datei</translation>
    </message>
    <message>
        <source>%1, color or state</source>
        <translation>%1, Farbe oder Zustand</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Koordinatensystem</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Turbines that move</source>
        <translation>WEA, die versetzt werden</translation>
    </message>
    <message>
        <source>Turbines that get another type</source>
        <translation>WEA, die einen anderen Typ erhalten</translation>
    </message>
    <message>
        <source>Turbines with another pin, hub, stage, mode or cable</source>
        <translation>WEA mit anderer Fixierung, Nabe, anderem Bauabschnitt, Modus oder Kabel</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Fixierungen</translation>
    </message>
    <message>
        <source>the stand-in %1 gives way</source>
        <translation>der Platzhalter %1 entfällt</translation>
    </message>
    <message>
        <source>Modes of %1</source>
        <translation>Modi von %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>its curves</source>
        <translation>seine Kennlinien</translation>
    </message>
    <message>
        <source>Type of new turbines</source>
        <translation>Typ neuer WEA</translation>
    </message>
    <message>
        <source>Turbines of %1</source>
        <translation>WEA von %1</translation>
    </message>
    <message>
        <source>one of its own</source>
        <translation>ein eigenes</translation>
    </message>
    <message>
        <source>that of the layout</source>
        <translation>die des Layouts</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Number of turbines</source>
        <translation>Zahl der WEA</translation>
    </message>
    <message>
        <source>with its settings</source>
        <translation>samt Einstellungen</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>The record of the run that made the layout</source>
        <translation>Der Vermerk des Laufs, aus dem das Layout stammt</translation>
    </message>
    <message>
        <source>Notes on assumptions</source>
        <translation>Vermerke zu Annahmen</translation>
    </message>
    <message>
        <source>%1 no longer hold</source>
        <translation>nicht mehr gültig: %1</translation>
    </message>
    <message>
        <source>Reload its layers and turbines</source>
        <translation>Seine Ebenen und WEA neu laden</translation>
    </message>
    <message>
        <source>Reload %1</source>
        <translation>%1 neu laden</translation>
    </message>
    <message>
        <source>Add to the boundary</source>
        <translation>Zur Standortgrenze hinzufügen</translation>
    </message>
    <message>
        <source>Add as new layers</source>
        <translation>Als neue Ebenen hinzufügen</translation>
    </message>
    <message>
        <source>Add as a new layer</source>
        <translation>Als neue Ebene hinzufügen</translation>
    </message>
    <message>
        <source>Replace the boundary</source>
        <translation>Standortgrenze ersetzen</translation>
    </message>
    <message>
        <source>Replace all exclusions</source>
        <translation>Alle Ausschlussflächen ersetzen</translation>
    </message>
    <message>
        <source>Add to the types</source>
        <translation>Zu den Typen hinzufügen</translation>
    </message>
    <message>
        <source>Add it, and build the farm with it</source>
        <translation>Hinzufügen und für den Park verwenden</translation>
    </message>
    <message>
        <source>Replace the type of the same name</source>
        <translation>Gleichnamigen Typ ersetzen</translation>
    </message>
    <message>
        <source>Add to the modes</source>
        <translation>Zu den Modi hinzufügen</translation>
    </message>
    <message>
        <source>Replace those of the same name</source>
        <translation>Gleichnamige ersetzen</translation>
    </message>
    <message>
        <source>Replace all its modes</source>
        <translation>Alle seine Modi ersetzen</translation>
    </message>
    <message>
        <source>Add to the cable types</source>
        <translation>Zu den Kabeltypen hinzufügen</translation>
    </message>
    <message>
        <source>Replace all cable types</source>
        <translation>Alle Kabeltypen ersetzen</translation>
    </message>
    <message>
        <source>Add to those that are there</source>
        <translation>Zu den vorhandenen hinzufügen</translation>
    </message>
    <message>
        <source>Update those that are there, add the rest</source>
        <translation>Vorhandene aktualisieren, Rest hinzufügen</translation>
    </message>
    <message>
        <source>Keep only those in the file</source>
        <translation>Nur die aus der Datei behalten</translation>
    </message>
    <message>
        <source>Add as another farm</source>
        <translation>Als weiteren Park hinzufügen</translation>
    </message>
    <message>
        <source>Replace all neighboring farms</source>
        <translation>Alle Nachbarparks ersetzen</translation>
    </message>
    <message>
        <source>Add to the pictures</source>
        <translation>Zu den Bildern hinzufügen</translation>
    </message>
    <message>
        <source>Replace the picture of the same name</source>
        <translation>Gleichnamiges Bild ersetzen</translation>
    </message>
    <message>
        <source>Replace all pictures</source>
        <translation>Alle Bilder ersetzen</translation>
    </message>
    <message>
        <source>Add to this project</source>
        <translation>Zu diesem Projekt hinzufügen</translation>
    </message>
    <message>
        <source>Replace the whole plant</source>
        <translation>Den ganzen Park ersetzen</translation>
    </message>
    <message>
        <source>Add to the turbines</source>
        <translation>Zu den WEA hinzufügen</translation>
    </message>
    <message>
        <source>Use it; keep pins, save the present layout</source>
        <translation>Übernehmen; Fixierte bleiben, Layout sichern</translation>
    </message>
    <message>
        <source>Replace all turbines, even pinned ones</source>
        <translation>Alle WEA ersetzen, auch fixierte</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace the site and its coordinate system</source>
        <translation>Standort samt Koordinatensystem ersetzen</translation>
    </message>
    <message>
        <source>Take a coordinate system that suits the file</source>
        <translation>Zur Datei passendes Koordinatensystem wählen</translation>
    </message>
    <message>
        <source>To move the project to this place, choose &quot;%1&quot;.</source>
        <translation>Um das Projekt dorthin zu verlegen, wählen Sie „%1“.</translation>
    </message>
    <message>
        <source>The boundary becomes the union of both. If the file is a newer state of it, choose &quot;%1&quot;.</source>
        <translation>Die Standortgrenze wird zur Vereinigung beider. Ist die Datei ein neuerer Stand, wählen Sie „%1“.</translation>
    </message>
    <message>
        <source>The file lies too far away for the project&apos;s coordinate system, %1. Check the file&apos;s own system, or choose &quot;%2&quot;.</source>
        <translation>Die Datei liegt zu weit entfernt für das Koordinatensystem des Projekts, %1. Prüfen Sie das System der Datei, oder wählen Sie „%2“.</translation>
    </message>
    <message>
        <source>Lines and points exclude no ground until their layer has a setback (--buffer). %1 has none for %2 of them.</source>
        <translation>Linien und Punkte schließen erst dann Fläche aus, wenn ihre Ebene einen Abstand hat (--buffer). In %1 fehlt er für %2 davon.</translation>
    </message>
    <message>
        <source>%1 keeps its setback of %2, though the file gives %3.</source>
        <translation>%1 behält den Abstand von %2, obwohl die Datei %3 angibt.</translation>
    </message>
    <message>
        <source>A second type is called %1, so it was named %2.</source>
        <translation>Ein zweiter Typ heißt %1 und wurde daher %2 genannt.</translation>
    </message>
    <message>
        <source>Pinned turbines stay where they are, though the file has them elsewhere: %1.</source>
        <translation>Fixierte WEA bleiben an ihrem Platz, obwohl die Datei sie anderswo führt: %1.</translation>
    </message>
    <message>
        <source>Before %1</source>
        <translation>Vor %1</translation>
    </message>
    <message>
        <source>The plan&apos;s settings are damaged. Choose its layers to read them as plain shapes (--layer).</source>
        <translation>Die Einstellungen des Plans sind beschädigt. Wählen Sie seine Ebenen, um sie als einfache Formen zu lesen (--layer).</translation>
    </message>
    <message>
        <source>The plan is from a newer Leeward.</source>
        <translation>Der Plan stammt aus einem neueren Leeward.</translation>
    </message>
    <message>
        <source>its shape must be one point</source>
        <translation>die Form muss ein einzelner Punkt sein</translation>
    </message>
    <message>
        <source>its vertices are missing</source>
        <translation>die Eckpunkte fehlen</translation>
    </message>
    <message>
        <source>it must be one of %1</source>
        <translation>erlaubt sind %1</translation>
    </message>
    <message>
        <source>The features of the layer %1 disagree on its setback or on whether it limits, so it keeps what it had. A feature&apos;s own setback belongs in the column setback_m.</source>
        <translation>Die Objekte der Ebene %1 widersprechen sich beim Abstand oder darin, ob sie begrenzt; die Ebene bleibt daher, wie sie war. Der eigene Abstand eines Objekts gehört in die Spalte setback_m.</translation>
    </message>
    <message>
        <source>a layer holds either regions or exclusions</source>
        <translation>eine Ebene enthält entweder Flächen oder Ausschlussflächen</translation>
    </message>
    <message>
        <source>The features in %1 name different layers in the column site_layer, which decides.</source>
        <translation>Die Objekte in %1 nennen verschiedene Ebenen in der Spalte site_layer, und diese entscheidet.</translation>
    </message>
    <message>
        <source>Points that do not lie at their x and y were read where they lie: %1.</source>
        <translation>Punkte, die nicht bei ihrem x und y liegen, wurden dort gelesen, wo sie liegen: %1.</translation>
    </message>
    <message>
        <source>its shape must be one polygon</source>
        <translation>die Form muss ein einzelnes Polygon sein</translation>
    </message>
    <message>
        <source>The plan has lost its settings, such as the turbine types and the layers&apos; colors, so only its features were read.</source>
        <translation>Der Plan hat seine Einstellungen verloren, etwa die WEA-Typen und die Farben der Ebenen; daher wurden nur seine Objekte gelesen.</translation>
    </message>
    <message>
        <source>These files of the plan are missing: %1.</source>
        <translation>Diese Dateien des Plans fehlen: %1.</translation>
    </message>
    <message>
        <source>Features that are no part of the plan as Leeward wrote it were left out: %1. Choose their layers to read them (--layer).</source>
        <translation>Objekte, die nicht zum Plan gehören, wie Leeward ihn geschrieben hat, wurden weggelassen: %1. Wählen Sie ihre Ebenen, um sie zu lesen (--layer).</translation>
    </message>
    <message>
        <source>Leeward plan (%1)</source>
        <translation>Leeward-Plan (%1)</translation>
    </message>
    <message>
        <source>The plan is no longer in meters. Choose its layers to read them as plain shapes (--layer).</source>
        <translation>Der Plan ist nicht mehr in Metern. Wählen Sie seine Ebenen, um sie als einfache Formen zu lesen (--layer).</translation>
    </message>
    <message>
        <source>it must be a whole number</source>
        <translation>es muss eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>%1, %2: %3 is %4; %5.</source>
        <translation>%1, %2: %3 ist %4; %5.</translation>
    </message>
    <message>
        <source>No layer has that name. The layers are: %1.</source>
        <translation>Keine Ebene heißt so. Die Ebenen sind: %1.</translation>
    </message>
    <message>
        <source>%1 names the layer %2, but no layer of its kind has that id.</source>
        <translation>%1 nennt die Ebene %2, aber keine Ebene dieser Art hat diese ID.</translation>
    </message>
    <message>
        <source>%1 (--answer %2=%3)</source>
        <translation>%1 (--answer %2=%3)</translation>
    </message>
    <message>
        <source>The resource grid&apos;s nodes keep their values. Where they no longer line up with the axes, the wind between them is weighted by distance.</source>
        <translation>Die Rasterpunkte der Ressourcenkarte behalten ihre Werte. Liegen sie nicht mehr parallel zu den Achsen, wird der Wind dazwischen nach der Entfernung gewichtet.</translation>
    </message>
    <message>
        <source>The studies&apos; layouts move too. Their figures are those of the old system, so the studies count as out of date.</source>
        <translation>Die Layouts der Studien werden mit umgerechnet. Ihre Zahlen stammen aus dem alten System; die Studien gelten daher als veraltet.</translation>
    </message>
    <message>
        <source>%1 mirrors the map. Choose a system with x east and y north.</source>
        <translation>%1 spiegelt die Karte. Wählen Sie ein System mit x nach Osten und y nach Norden.</translation>
    </message>
    <message>
        <source>%1 distorts distances at the site by %2%, which would falsify wakes and setbacks. Choose a system made for the place, such as %3.</source>
        <translation>%1 verzerrt Entfernungen am Standort um %2&#xa0;%, was Nachläufe und Abstände verfälschen würde. Wählen Sie ein System für diese Gegend, etwa %3.</translation>
    </message>
    <message>
        <source>The project has no coordinate system to convert from. First say which one its coordinates are in.</source>
        <translation>Das Projekt hat kein Koordinatensystem, aus dem sich umrechnen ließe. Geben Sie zuerst an, in welchem seine Koordinaten vorliegen.</translation>
    </message>
    <message>
        <source>%1 mirrors the map, so its bearings cannot be converted.</source>
        <translation>%1 spiegelt die Karte; seine Richtungen lassen sich daher nicht umrechnen.</translation>
    </message>
    <message>
        <source>A kilometer in the old coordinates is %1 m in the new. Setbacks and the spacing keep their values, and edges stay straight, so in any layout a turbine right at a limit can end up just beyond it.</source>
        <translation>Ein Kilometer in den alten Koordinaten entspricht %1 m in den neuen. Alle Abstände behalten ihre Werte, und Kanten bleiben gerade; in jedem Layout kann daher eine WEA, die genau auf einer Grenze steht, knapp jenseits davon landen.</translation>
    </message>
    <message>
        <source>The site turns by %1° clockwise on the map, and with it all directions that count from grid north.</source>
        <translation>Der Standort dreht sich auf der Karte um %1° im Uhrzeigersinn, und mit ihm alle Richtungen, die von Gitternord aus zählen.</translation>
    </message>
    <message>
        <source>The site turns by %1° counterclockwise on the map, and with it all directions that count from grid north.</source>
        <translation>Der Standort dreht sich auf der Karte um %1° gegen den Uhrzeigersinn, und mit ihm alle Richtungen, die von Gitternord aus zählen.</translation>
    </message>
    <message>
        <source>The picture %1 is resampled.</source>
        <translation>Das Bild %1 wird neu gerastert.</translation>
    </message>
    <message>
        <source>The project was reprojected from %1 to %2.</source>
        <translation>Das Projekt wurde von %1 nach %2 umprojiziert.</translation>
    </message>
    <message>
        <source>The net energy goes from %1 to %2 MWh a year.</source>
        <translation>Der Nettoertrag ändert sich von %1 auf %2 MWh im Jahr.</translation>
    </message>
    <message>
        <source>Broken limits go from %1 to %2. Refining the layout mends that.</source>
        <translation>Die Zahl verletzter Grenzen steigt von %1 auf %2. Verfeinern behebt das.</translation>
    </message>
    <message>
        <source>The layout can no longer be evaluated: %1</source>
        <translation>Das Layout lässt sich nicht mehr auswerten: %1</translation>
    </message>
    <message>
        <source>Choose it as the basemap instead.</source>
        <translation>Wählen Sie die Datei stattdessen als Grundkarte.</translation>
    </message>
    <message>
        <source>The layers of regions are off, so no boundary is checked.</source>
        <translation>Die Ebenen der Flächen sind ausgeschaltet, daher wird keine Grenze geprüft.</translation>
    </message>
    <message>
        <source>Turbine %1 is %2 m into the ground that &quot;%3&quot; excludes, in the layer &quot;%4&quot;.</source>
        <translation>WEA %1 steht %2 m weit in der Fläche, die „%3“ in der Ebene „%4“ ausschließt.</translation>
    </message>
    <message>
        <source>%1 × tip height</source>
        <translation>%1 × Gesamthöhe</translation>
    </message>
    <message>
        <source>%1 × rotor diameter</source>
        <translation>%1 × Rotordurchmesser</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Layer &quot;%1&quot;</source>
        <translation>Ebene „%1“</translation>
    </message>
    <message>
        <source>the id</source>
        <translation>die ID</translation>
    </message>
    <message>
        <source>another layer has the id %1 too.</source>
        <translation>eine andere Ebene hat ebenfalls die ID %1.</translation>
    </message>
    <message>
        <source>another layer has this name.</source>
        <translation>eine andere Ebene heißt ebenso.</translation>
    </message>
    <message>
        <source>the setback in meters</source>
        <translation>der Abstand in Metern</translation>
    </message>
    <message>
        <source>the setback as a multiple</source>
        <translation>der Abstand als Vielfaches</translation>
    </message>
    <message>
        <source>the color must have the form #rrggbb.</source>
        <translation>die Farbe muss die Form #rrggbb haben.</translation>
    </message>
    <message>
        <source>The site is empty: its layers of regions are off. Turn one on as a limit.</source>
        <translation>Der Standort ist leer: Die Ebenen seiner Flächen sind ausgeschaltet. Schalten Sie eine als Beschränkung ein.</translation>
    </message>
    <message>
        <source>At %1 per MWh, the best count, %2, is only an end of the range, so widen it.</source>
        <translation>Bei %1 je MWh ist die beste Anzahl, %2, nur der Rand des Bereichs; erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>At prices from %1 to %2 per MWh, the best count, %3, is only an end of the range, so widen it.</source>
        <translation>Bei Preisen von %1 bis %2 je MWh ist die beste Anzahl, %3, nur der Rand des Bereichs; erweitern Sie ihn.</translation>
    </message>
    <message>
        <source>The running shares for shadow flicker are spread over the turned sectors.</source>
        <translation>Die Betriebsanteile für den Schattenwurf werden auf die gedrehten Sektoren verteilt.</translation>
    </message>
    <message>
        <source>The ground is resampled to cells of %1 m, which smooths it a little and can cost two cells at its edge. Import its file again to avoid that.</source>
        <translation>Das Gelände wird auf Zellen von %1 m neu gerastert, was es etwas glättet und am Rand zwei Zellen kosten kann. Importieren Sie seine Datei erneut, um das zu vermeiden.</translation>
    </message>
    <message>
        <source>1 feature</source>
        <translation>1 Objekt</translation>
    </message>
    <message>
        <source>%1 features</source>
        <translation>%1 Objekte</translation>
    </message>
    <message>
        <source>Turbines that stay only in the saved layout %1</source>
        <translation>WEA, die nur im gespeicherten Layout %1 bleiben</translation>
    </message>
    <message>
        <source>The plant lies far from the rest of the project. To work on it alone, choose &quot;%1&quot;.</source>
        <translation>Der Park liegt weit vom übrigen Projekt entfernt. Um nur mit ihm zu arbeiten, wählen Sie „%1“.</translation>
    </message>
    <message>
        <source>Each row seems to hold only one angle, such as %1, but a place needs a latitude and a longitude.</source>
        <translation>Jede Zeile scheint nur einen Winkel zu enthalten, etwa %1, aber ein Ort braucht eine geographische Breite und eine Länge.</translation>
    </message>
    <message>
        <source>%1, %2: radius_m is %3, but the shape is no such circle, and was read as it is drawn.</source>
        <translation>%1, %2: radius_m ist %3, doch die Form ist kein solcher Kreis und wurde gelesen, wie sie gezeichnet ist.</translation>
    </message>
    <message>
        <source>The plan&apos;s cables were not read, since no turbine has a link in the column cable_to.</source>
        <translation>Die Kabel des Plans wurden nicht gelesen, da keine Anlage eine Verbindung in der Spalte cable_to hat.</translation>
    </message>
    <message>
        <source>The plan&apos;s cables differ from the turbines&apos; column cable_to, which decides: %1.</source>
        <translation>Die Kabel des Plans weichen von der Spalte cable_to der Anlagen ab, die maßgeblich ist: %1.</translation>
    </message>
    <message>
        <source>it may mean %1 or %2</source>
        <translation>das kann %1 oder %2 bedeuten</translation>
    </message>
</context>
<context>
    <name>leeward</name>
    <message>
        <source>The project has no overlays but the wakes.</source>
        <translation>Das Projekt hat außer den Nachläufen keine Overlays.</translation>
    </message>
    <message>
        <source>The project has no overlay %1. It has: %2.</source>
        <translation>Das Projekt hat kein Overlay %1. Es hat: %2.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Arrangement</name>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>&amp;Allow Rearranging</source>
        <translation>&amp;Umordnen erlauben</translation>
    </message>
    <message>
        <source>Gives each panel a title bar to drag it by.</source>
        <translation>Gibt jedem Bereich eine Titelleiste, an der er sich ziehen lässt.</translation>
    </message>
    <message>
        <source>&amp;Reset Arrangement</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>leeward::ui::ChartView</name>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>Chart data as CSV</source>
        <translation>Diagrammdaten als CSV</translation>
    </message>
    <message>
        <source>Export Chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>The chart was not exported.</source>
        <translation>Das Diagramm wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Copy Picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Export Picture or Data…</source>
        <translation>Bild oder Daten exportieren…</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Commands</name>
    <message>
        <source>Add Turbine</source>
        <translation>WEA setzen</translation>
    </message>
    <message>
        <source>Add Turbines</source>
        <translation>WEA setzen</translation>
    </message>
    <message>
        <source>Repair Outline</source>
        <translation>Umriss reparieren</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Fein verschieben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Fixierung lösen</translation>
    </message>
    <message>
        <source>Change Turbine Type</source>
        <translation>WEA-Typ ändern</translation>
    </message>
    <message>
        <source>Change Hub Height</source>
        <translation>Nabenhöhe ändern</translation>
    </message>
    <message>
        <source>Assign to Stage</source>
        <translation>Bauabschnitt zuweisen</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>It went to the layer “%1”, which is not a limit.</source>
        <translation>Die Form liegt in der Ebene „%1“, die keine Beschränkung ist.</translation>
    </message>
    <message>
        <source>Lock Layer</source>
        <translation>Ebene sperren</translation>
    </message>
    <message>
        <source>Unlock Layer</source>
        <translation>Ebene entsperren</translation>
    </message>
    <message>
        <source>The copy went to the layer “%1”.</source>
        <translation>Die Kopie liegt in der Ebene „%1“.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Decorations</name>
    <message>
        <source>N</source>
        <extracomment>North.</extracomment>
        <translation>N</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Wind from %1</source>
        <translation>Wind aus %1</translation>
    </message>
    <message>
        <source>lines every %1</source>
        <extracomment>The distance between contours.</extracomment>
        <translation>Linien alle %1</translation>
    </message>
    <message>
        <source>Wind rose</source>
        <translation>Windrose</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>leeward::ui::DrawTool</name>
    <message>
        <source>Click a house to keep turbines away from it · Esc ends</source>
        <translation>Klick auf ein Haus hält WEA davon fern · Esc beendet</translation>
    </message>
    <message>
        <source>Drag from the center to the rim · Ctrl inverts snapping · Esc cancels</source>
        <translation>Vom Mittelpunkt zum Rand ziehen · Strg schaltet Fangen um · Esc bricht ab</translation>
    </message>
    <message>
        <source>Drag from corner to corner · Shift makes a square · Esc cancels</source>
        <translation>Von Ecke zu Ecke ziehen · Umschalt ergibt ein Quadrat · Esc bricht ab</translation>
    </message>
    <message>
        <source>Click adds a point · Enter or right-click finishes · Backspace retracts · Shift keeps to 15° · Esc cancels</source>
        <translation>Klick setzt Punkt · Eingabe oder Rechtsklick schließt ab · Rücktaste nimmt zurück · Umschalt: 15° · Esc bricht ab</translation>
    </message>
    <message>
        <source>Click along the road · Ctrl inverts snapping · Esc ends</source>
        <translation>Entlang der Straße klicken · Strg schaltet Fangen um · Esc beendet</translation>
    </message>
    <message>
        <source>Click the hole&apos;s corners, inside a region or an exclusion · Esc ends</source>
        <translation>Ecken der Aussparung in einer Fläche oder Ausschlussfläche anklicken · Esc beendet</translation>
    </message>
    <message>
        <source>Click the first corner · Ctrl inverts snapping · Esc ends</source>
        <translation>Erste Ecke anklicken · Strg schaltet Fangen um · Esc beendet</translation>
    </message>
    <message>
        <source>%1 toward %2</source>
        <translation>%1 in Richtung %2</translation>
    </message>
    <message>
        <source>Radius %1</source>
        <translation>Radius %1</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Haus</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Ausschluss</translation>
    </message>
    <message>
        <source>A rectangle needs both a width and a height.</source>
        <translation>Ein Rechteck braucht eine Breite und eine Höhe.</translation>
    </message>
    <message>
        <source>Draw Region</source>
        <translation>Fläche zeichnen</translation>
    </message>
    <message>
        <source>Draw Exclusion</source>
        <translation>Ausschlussfläche zeichnen</translation>
    </message>
    <message>
        <source>A hole must lie wholly inside one region or exclusion. To cut across an edge, draw an exclusion.</source>
        <translation>Eine Aussparung muss ganz in einer Fläche oder Ausschlussfläche liegen. Um über einen Rand zu schneiden, zeichnen Sie eine Ausschlussfläche.</translation>
    </message>
    <message>
        <source>Cut Hole</source>
        <translation>Aussparung schneiden</translation>
    </message>
    <message>
        <source>Into the layer “%1”</source>
        <translation>In die Ebene „%1“</translation>
    </message>
</context>
<context>
    <name>leeward::ui::EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Nothing has been copied from a map.</source>
        <translation>Es wurde nichts aus einer Karte kopiert.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Pastes at the pointer, or in place if that is off the map.</source>
        <translation>Fügt am Mauszeiger ein oder, wenn er außerhalb der Karte ist, an der ursprünglichen Stelle.</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>Du&amp;plizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>Auswahl auf&amp;heben</translation>
    </message>
    <message>
        <source>C&amp;oordinates…</source>
        <translation>K&amp;oordinaten…</translation>
    </message>
    <message>
        <source>Types the place of the selection, or of the vertex being edited.</source>
        <translation>Zur Eingabe der Position der Auswahl oder des bearbeiteten Eckpunkts.</translation>
    </message>
    <message>
        <source>Rotat&amp;e…</source>
        <translation>&amp;Drehen…</translation>
    </message>
    <message>
        <source>P&amp;in</source>
        <translation>&amp;Fixieren</translation>
    </message>
    <message>
        <source>Optimizers neither move nor remove a pinned turbine.</source>
        <translation>Eine fixierte WEA wird von Optimierern weder verschoben noch entfernt.</translation>
    </message>
    <message>
        <source>Turbine T&amp;ype</source>
        <translation>WEA-&amp;Typ</translation>
    </message>
    <message>
        <source>&amp;Hub Height…</source>
        <translation>&amp;Nabenhöhe…</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>The place of the vertex.</source>
        <translation>Die Position des Eckpunkts.</translation>
    </message>
    <message>
        <source>The place of the middle of the selection.</source>
        <translation>Die Position der Mitte der Auswahl.</translation>
    </message>
    <message>
        <source>East (x)</source>
        <translation>Ost (x)</translation>
    </message>
    <message>
        <source>North (y)</source>
        <translation>Nord (y)</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Turns the selection clockwise about its middle.</source>
        <translation>Dreht die Auswahl im Uhrzeigersinn um ihre Mitte.</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Hub Height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>For the selected turbines.</source>
        <translation>Für die ausgewählten WEA.</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>that of the type</source>
        <translation>die des Typs</translation>
    </message>
    <message>
        <source>All that is neither locked nor hidden.</source>
        <translation>Alles, was weder gesperrt noch ausgeblendet ist.</translation>
    </message>
    <message>
        <source>&amp;Lock Layer</source>
        <translation>Ebene s&amp;perren</translation>
    </message>
    <message>
        <source>What is in a locked layer cannot be moved, reshaped or deleted by hand.</source>
        <translation>Der Inhalt einer gesperrten Ebene lässt sich von Hand weder verschieben noch umformen oder löschen.</translation>
    </message>
    <message>
        <source>Unloc&amp;k Layer</source>
        <translation>Ebene en&amp;tsperren</translation>
    </message>
    <message>
        <source>Unlocks and shows the layers that the selection is in.</source>
        <translation>Entsperrt die Ebenen der Auswahl und blendet sie ein.</translation>
    </message>
    <message>
        <source>&amp;Undo the Search</source>
        <translation>&amp;Rückgängig: Suche</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Examples</name>
    <message>
        <source>Gannet Bank</source>
        <translation>Gannet Bank</translation>
    </message>
    <message>
        <source>Offshore: three lease areas between shipping lanes</source>
        <translation>Offshore: drei Pachtflächen zwischen Schifffahrtswegen</translation>
    </message>
    <message>
        <source>Heather Ridge</source>
        <translation>Heather Ridge</translation>
    </message>
    <message>
        <source>Onshore: an irregular site with roads, houses and a wood</source>
        <translation>Onshore: ein unregelmäßiger Standort mit Straßen, Häusern und Wald</translation>
    </message>
    <message>
        <source>Four Fields</source>
        <translation>Four Fields</translation>
    </message>
    <message>
        <source>In stages: forty turbines of their own sizes on four plots</source>
        <translation>In Abschnitten: vierzig WEA verschiedener Größe auf vier Baufeldern</translation>
    </message>
    <message>
        <source>Alder Green</source>
        <translation>Alder Green</translation>
    </message>
    <message>
        <source>By a village: limits on noise and shadow flicker</source>
        <translation>Bei einem Dorf: Grenzwerte für Schall und Schattenwurf</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Exporter</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>%1 was written, but note:</source>
        <translation>%1 wurde geschrieben. Bitte beachten Sie:</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Grid</name>
    <message>
        <source>“%1” is not a number, which the column “%2” needs.</source>
        <translation>„%1“ ist keine Zahl, die Spalte „%2“ braucht aber eine.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy Whole Table</source>
        <translation>Ganze Tabelle kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The column “%1” cannot be changed here.</source>
        <translation>Die Spalte „%1“ lässt sich hier nicht ändern.</translation>
    </message>
    <message>
        <source>%1 rows were pasted, but only %2 fit from here on.</source>
        <translation>Eingefügt wurden %1 Zeilen, ab hier ist aber nur Platz für %2.</translation>
    </message>
    <message>
        <source>%1 columns were pasted, but only %2 fit from here on.</source>
        <translation>Eingefügt wurden %1 Spalten, ab hier ist aber nur Platz für %2.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::HelpMenu</name>
    <message>
        <source>Wheel or pinch</source>
        <translation>Mausrad oder Zoomgeste</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Am Mauszeiger zoomen</translation>
    </message>
    <message>
        <source>Middle-drag, Space+drag</source>
        <translation>Ziehen mit mittlerer Maustaste oder Leertaste</translation>
    </message>
    <message>
        <source>Pan, even while drawing</source>
        <translation>Karte verschieben, auch beim Zeichnen</translation>
    </message>
    <message>
        <source>Click, Shift+click</source>
        <translation>Klick, Umschalt+Klick</translation>
    </message>
    <message>
        <source>Select; add or remove</source>
        <translation>Auswählen; hinzunehmen oder abwählen</translation>
    </message>
    <message>
        <source>Alt+click</source>
        <translation>Alt+Klick</translation>
    </message>
    <message>
        <source>Select what lies underneath</source>
        <translation>Darunterliegendes auswählen</translation>
    </message>
    <message>
        <source>Drag from empty ground</source>
        <translation>Von freier Stelle aus ziehen</translation>
    </message>
    <message>
        <source>Select all in a box</source>
        <translation>Alles in einem Rahmen auswählen</translation>
    </message>
    <message>
        <source>Drag the round handle</source>
        <translation>Runden Griff ziehen</translation>
    </message>
    <message>
        <source>Rotate the selection</source>
        <translation>Auswahl drehen</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Nudge; ten times as far with Shift</source>
        <translation>Fein verschieben; mit Umschalt zehnmal so weit</translation>
    </message>
    <message>
        <source>Double-click an area</source>
        <translation>Doppelklick auf eine Fläche</translation>
    </message>
    <message>
        <source>Edit its vertices</source>
        <translation>Ihre Eckpunkte bearbeiten</translation>
    </message>
    <message>
        <source>Double-click an edge</source>
        <translation>Doppelklick auf eine Kante</translation>
    </message>
    <message>
        <source>Insert a vertex</source>
        <translation>Eckpunkt einfügen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Finish an outline, or type coordinates</source>
        <translation>Umriss abschließen oder Koordinaten eingeben</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>Take back the last corner</source>
        <translation>Letzte Ecke zurücknehmen</translation>
    </message>
    <message>
        <source>Shift while dragging</source>
        <translation>Umschalt beim Ziehen</translation>
    </message>
    <message>
        <source>Keep to an axis, or to steps of 15°</source>
        <translation>Auf eine Achse oder 15°-Schritte beschränken</translation>
    </message>
    <message>
        <source>Ctrl while dragging</source>
        <translation>Strg beim Ziehen</translation>
    </message>
    <message>
        <source>Invert snapping</source>
        <translation>Fangen umschalten</translation>
    </message>
    <message>
        <source>Drag the rose</source>
        <translation>Windrose ziehen</translation>
    </message>
    <message>
        <source>Turn the wind</source>
        <translation>Wind drehen</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Cancel, then deselect</source>
        <translation>Abbrechen, dann Auswahl aufheben</translation>
    </message>
    <message>
        <source>Map Controls</source>
        <translation>Kartenbedienung</translation>
    </message>
    <message>
        <source>About Leeward</source>
        <translation>Über Leeward</translation>
    </message>
    <message>
        <source>&amp;Map Controls</source>
        <translation>&amp;Kartenbedienung</translation>
    </message>
    <message>
        <source>&amp;About Leeward</source>
        <translation>Über &amp;Leeward</translation>
    </message>
    <message>
        <source>Wind farm layout design.

Leeward models wakes, costs, noise, shadow flicker and cables. It does not model flow over terrain, blockage or loads.

Built with Qt %1. Qt Charts is under the GNU GPL version 3, which binds this program&apos;s binaries.</source>
        <translation>Layoutplanung für Windparks.

Leeward modelliert Nachläufe, Kosten, Schall, Schattenwurf und Kabel. Geländeumströmung, Blockage-Effekt und Lasten modelliert es nicht.

Erstellt mit Qt %1. Qt Charts steht unter der GNU GPL Version 3, die damit auch für die Binärdateien dieses Programms gilt.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Locks</name>
    <message>
        <source>The layer “%1” is locked, so what is in it stays as it is.</source>
        <translation>Die Ebene „%1“ ist gesperrt; ihr Inhalt bleibt unverändert.</translation>
    </message>
    <message>
        <source>The layer “%1” is hidden, so what is in it stays as it is.</source>
        <translation>Die Ebene „%1“ ist ausgeblendet; ihr Inhalt bleibt unverändert.</translation>
    </message>
    <message>
        <source>Turbines</source>
        <translation>WEA</translation>
    </message>
</context>
<context>
    <name>leeward::ui::MainWindow</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>&amp;Standort</translation>
    </message>
    <message>
        <source>&amp;Optimize</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>S&amp;tudy</source>
        <translation>S&amp;tudie</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Your work is not being autosaved. %1</source>
        <translation>Ihre Arbeit wird nicht automatisch gesichert. %1</translation>
    </message>
    <message>
        <source>&amp;New Project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>Projekt ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>leeward::ui::MapBanner</name>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>The outline of “%1” crosses itself.</source>
        <translation>Der Umriss von „%1“ schneidet sich selbst.</translation>
    </message>
    <message>
        <source>Begin with the ground where turbines may stand. Draw it, or drop a boundary file here.</source>
        <translation>Beginnen Sie mit der Fläche, auf der WEA stehen dürfen. Zeichnen Sie sie oder ziehen Sie eine Datei mit der Grenze hierher.</translation>
    </message>
    <message>
        <source>Place turbines by hand, or let Leeward place them.</source>
        <translation>Setzen Sie WEA von Hand oder lassen Sie Leeward sie platzieren.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
</context>
<context>
    <name>leeward::ui::MapKey</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Shown, but not a limit</source>
        <translation>Sichtbar, aber keine Beschränkung</translation>
    </message>
    <message>
        <source>Buildable area</source>
        <translation>Bebaubare Fläche</translation>
    </message>
</context>
<context>
    <name>leeward::ui::MapView</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Drag to turn the wind</source>
        <translation>Ziehen dreht den Wind</translation>
    </message>
    <message>
        <source>The unfinished outline was discarded.</source>
        <translation>Der unfertige Umriss wurde verworfen.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::MeasureTool</name>
    <message>
        <source>Click the points to measure between · Enter or right-click finishes · Backspace retracts · Esc clears</source>
        <translation>Messpunkte anklicken · Eingabe oder Rechtsklick schließt ab · Rücktaste nimmt zurück · Esc löscht</translation>
    </message>
    <message>
        <source>%1 toward %2</source>
        <translation>%1 in Richtung %2</translation>
    </message>
    <message>
        <source>%1 rotor diameters</source>
        <translation>%1 Rotordurchmesser</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>%1 insgesamt</translation>
    </message>
</context>
<context>
    <name>leeward::ui::NumberDialog</name>
    <message>
        <source>Enter a number.</source>
        <translation>Geben Sie eine Zahl ein.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::NumberField</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1 is too small: the least is %2.</source>
        <translation>%1 ist zu klein: Das Minimum ist %2.</translation>
    </message>
    <message>
        <source>%1 is too large: the most is %2.</source>
        <translation>%1 ist zu groß: Das Maximum ist %2.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::OptimizeMenu</name>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>There are no turbines yet. How many are to go on the buildable %1?</source>
        <translation>Es gibt noch keine WEA. Wie viele sollen auf der bebaubaren Fläche von %1 stehen?</translation>
    </message>
    <message>
        <source>Turbines</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>&amp;Optimize</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>Searches the whole site for the best layout. You can go on editing meanwhile.</source>
        <translation>Sucht auf dem ganzen Standort nach dem besten Layout. Sie können währenddessen weiterarbeiten.</translation>
    </message>
    <message>
        <source>Optimize S&amp;election</source>
        <translation>Au&amp;swahl optimieren</translation>
    </message>
    <message>
        <source>Moves only the selected turbines.</source>
        <translation>Verschiebt nur die ausgewählten WEA.</translation>
    </message>
    <message>
        <source>&amp;Refine</source>
        <translation>&amp;Verfeinern</translation>
    </message>
    <message>
        <source>Improves the present layout by small moves.</source>
        <translation>Verbessert das aktuelle Layout durch kleine Verschiebungen.</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>Keeps the best layout so far.</source>
        <translation>Behält das bisher beste Layout.</translation>
    </message>
    <message>
        <source>&amp;Assist</source>
        <translation>&amp;Assistenz</translation>
    </message>
    <message>
        <source>The free turbines settle around each of your edits.</source>
        <translation>Die freien WEA ordnen sich nach jeder Ihrer Änderungen neu.</translation>
    </message>
    <message>
        <source>Measuring the buildable area…</source>
        <translation>Die bebaubare Fläche wird vermessen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Overlays</name>
    <message>
        <source>AEP</source>
        <translation>AEP</translation>
    </message>
    <message>
        <source>COE</source>
        <translation>LCOE</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>GWh</source>
        <translation>GWh</translation>
    </message>
    <message>
        <source>%1/MWh</source>
        <translation>%1/MWh</translation>
    </message>
    <message>
        <source>M%1/yr</source>
        <translation>Mio. %1/a</translation>
    </message>
    <message>
        <source>Wind speed at %1, m/s</source>
        <translation>Wind in %1 Höhe, m/s</translation>
    </message>
    <message>
        <source>Mean wake loss, %</source>
        <translation>Mittlerer Nachlaufverlust, %</translation>
    </message>
    <message>
        <source>Mean wind at %1, m/s</source>
        <translation>Mittlerer Wind in %1, m/s</translation>
    </message>
    <message>
        <source>%1 with one more, %2</source>
        <translation>%1 mit weiterer WEA, %2</translation>
    </message>
    <message>
        <source>%1 with %2 there, %3</source>
        <translation>%1 mit %2 dort, %3</translation>
    </message>
    <message>
        <source>%1% wake loss</source>
        <translation>%1&#xa0;% Nachlaufverlust</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>A turbine here breaks a limit.</source>
        <translation>Eine WEA verletzt hier eine Vorgabe.</translation>
    </message>
    <message>
        <source>Turbine wake loss, %</source>
        <translation>Nachlaufverlust der WEA, %</translation>
    </message>
    <message>
        <source>Stage %L1</source>
        <translation>Abschnitt %L1</translation>
    </message>
    <message>
        <source>NPV</source>
        <translation>Kapitalwert</translation>
    </message>
</context>
<context>
    <name>leeward::ui::PlaceTool</name>
    <message>
        <source>Click to place a turbine · Ctrl inverts snapping · Esc ends</source>
        <translation>Klick setzt eine WEA · Strg schaltet Fangen um · Esc beendet</translation>
    </message>
    <message>
        <source>Drag along the row · Shift keeps to 15° · Places that break a limit stay empty · Esc cancels</source>
        <translation>Entlang der Reihe ziehen · Umschalt: 15°-Schritte · Unzulässige Plätze bleiben leer · Esc bricht ab</translation>
    </message>
    <message>
        <source>Drag a box over the ground to fill · Places that break a limit stay empty · Esc cancels</source>
        <translation>Rahmen über den zu füllenden Bereich ziehen · Unzulässige Plätze bleiben leer · Esc bricht ab</translation>
    </message>
    <message>
        <source>More than %1 turbines</source>
        <translation>Mehr als %1 WEA</translation>
    </message>
    <message>
        <source>Turbines: %1</source>
        <translation>%1 WEA</translation>
    </message>
    <message>
        <source>The project has no turbine type. Add one in the Turbines panel.</source>
        <translation>Das Projekt hat keinen WEA-Typ. Fügen Sie im Bereich „WEA“ einen hinzu.</translation>
    </message>
    <message>
        <source>A farm can have at most %1 turbines.</source>
        <translation>Ein Park kann höchstens %1 WEA haben.</translation>
    </message>
    <message>
        <source>None of those places keeps to the site and the spacing.</source>
        <translation>Keiner dieser Plätze liegt auf bebaubarer Fläche und hält den Abstand ein.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::ProjectFiles</name>
    <message>
        <source>Open Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Leeward projects (*.leeward);;All files (*)</source>
        <translation>Leeward-Projekte (*.leeward);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>The project could not be opened.</source>
        <translation>Das Projekt konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Leeward projects (*.leeward)</source>
        <translation>Leeward-Projekte (*.leeward)</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
        <source>The project could not be saved. Your work is still open, and any earlier file is unchanged.</source>
        <translation>Das Projekt konnte nicht gespeichert werden. Ihre Arbeit ist weiterhin geöffnet, und eine frühere Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>They will be lost otherwise.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>Recover Unsaved Work</source>
        <translation>Ungespeicherte Arbeit wiederherstellen</translation>
    </message>
    <message>
        <source>Leeward was not closed properly. Recover the unsaved work on “%1”?</source>
        <translation>Leeward wurde nicht ordnungsgemäß beendet. Ungespeicherte Arbeit an „%1“ wiederherstellen?</translation>
    </message>
    <message>
        <source>It was last kept at %1.</source>
        <translation>Letzte Sicherung: %1.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Wird wiederhergestellt…</translation>
    </message>
    <message>
        <source>The work could not be recovered.</source>
        <translation>Die Arbeit konnte nicht wiederhergestellt werden.</translation>
    </message>
    <message>
        <source>Running Study</source>
        <translation>Laufende Studie</translation>
    </message>
    <message>
        <source>Discard the study that is still running?</source>
        <translation>Die noch laufende Studie verwerfen?</translation>
    </message>
    <message>
        <source>To keep what it has found, cancel and choose Stop Study first.</source>
        <translation>Um die bisherigen Ergebnisse zu behalten, brechen Sie ab und wählen Sie zuerst „Studie stoppen“.</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>Is the farm on land or at sea?</source>
        <translation>Steht der Park an Land oder auf See?</translation>
    </message>
    <message>
        <source>The project starts with the usual costs, losses, shear and turbulence of its kind. The page Economics has them, with their sources. A published case gets only onshore costs, and so keeps its energy.</source>
        <translation>Das Projekt beginnt mit den üblichen Kosten, Verlusten, der Scherung und der Turbulenz seiner Art. Die Seite Finanzen nennt sie mit ihren Quellen. Ein Referenzfall erhält nur Onshore-Kosten und behält so seinen Ertrag.</translation>
    </message>
    <message>
        <source>Published Case</source>
        <translation>Referenzfall</translation>
    </message>
</context>
<context>
    <name>leeward::ui::Quantities</name>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km²</source>
        <translation>%1 km²</translation>
    </message>
    <message>
        <source>%1 ha</source>
        <translation>%1 ha</translation>
    </message>
    <message>
        <source>%1 m²</source>
        <translation>%1 m²</translation>
    </message>
    <message>
        <source>%1 GWh</source>
        <translation>%1 GWh</translation>
    </message>
    <message>
        <source>%1 MWh</source>
        <translation>%1 MWh</translation>
    </message>
    <message>
        <source>N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW</source>
        <extracomment>The 16 points of the compass, clockwise from north, with spaces between them.</extracomment>
        <translation>N NNO NO ONO O OSO SO SSO S SSW SW WSW W WNW NW NNW</translation>
    </message>
</context>
<context>
    <name>leeward::ui::RoseView</name>
    <message>
        <source>%1 (%2), wind from</source>
        <translation>%1 (%2) nach Windrichtung</translation>
    </message>
    <message>
        <source>Left and right pick a sector; up and down change it.</source>
        <translation>Pfeil links und rechts wählen einen Sektor; Pfeil auf und ab ändern ihn.</translation>
    </message>
    <message>
        <source>Wind from %1: %2 %3</source>
        <translation>Wind aus %1: %2 %3</translation>
    </message>
</context>
<context>
    <name>leeward::ui::RunController</name>
    <message>
        <source>Select the turbines to optimize first.</source>
        <translation>Wählen Sie zuerst die zu optimierenden WEA aus.</translation>
    </message>
    <message>
        <source>Optimize Selection</source>
        <translation>Auswahl optimieren</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>Verfeinern</translation>
    </message>
    <message>
        <source>Assist</source>
        <translation>Assistenz</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
</context>
<context>
    <name>leeward::ui::SelectTool</name>
    <message>
        <source>Shift keeps to an axis · Ctrl inverts snapping · Esc cancels</source>
        <translation>Umschalt hält die Achse · Strg schaltet Fangen um · Esc bricht ab</translation>
    </message>
    <message>
        <source>Shift turns in steps of 15° · Esc cancels</source>
        <translation>Umschalt dreht in 15°-Schritten · Esc bricht ab</translation>
    </message>
    <message>
        <source>Drag to move · Double-click to edit the vertices · Arrow keys nudge · Esc deselects</source>
        <translation>Ziehen verschiebt · Doppelklick bearbeitet Eckpunkte · Pfeiltasten verschieben fein · Esc wählt ab</translation>
    </message>
    <message>
        <source>Drag to move · Arrow keys nudge · P pins · Shift+click adds · Right-click for more</source>
        <translation>Ziehen oder Pfeiltasten verschieben · P fixiert · Umschalt+Klick ergänzt · Rechtsklick für mehr</translation>
    </message>
    <message>
        <source>Click to select · Drag a turbine, or a box around several · Wheel zooms · Space+drag pans</source>
        <translation>Klick wählt aus · WEA oder Rahmen ziehen · Mausrad zoomt · Leertaste+Ziehen verschiebt die Karte</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Move Turbine</source>
        <translation>WEA verschieben</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>%1 · %2 · hub %3</source>
        <translation>%1 · %2 · Nabe %3</translation>
    </message>
    <message>
        <source>%1 a year · %2% wake loss</source>
        <translation>%1 im Jahr · %2&#xa0;% Nachlaufverlust</translation>
    </message>
    <message>
        <source>Drag to move · Arrow keys nudge · Shift+click adds · Right-click for more</source>
        <translation>Ziehen oder Pfeiltasten verschieben · Umschalt+Klick ergänzt · Rechtsklick für mehr</translation>
    </message>
    <message>
        <source>%1 by day · %2 by night</source>
        <translation>%1 tags · %2 nachts</translation>
    </message>
    <message>
        <source>Turbines in the box come first · Ctrl takes all that is not locked · Esc cancels</source>
        <translation>WEA im Rahmen haben Vorrang · Strg wählt alles, was nicht gesperrt ist · Esc bricht ab</translation>
    </message>
    <message>
        <source>The selection is locked or hidden · Right-click to unlock it · Esc deselects</source>
        <translation>Die Auswahl ist gesperrt oder ausgeblendet · Rechtsklick zum Entsperren · Esc wählt ab</translation>
    </message>
    <message>
        <source>Drag the cross to move · Double-click to edit the vertices · Arrow keys nudge · Esc deselects</source>
        <translation>Ziehen am Kreuz verschiebt · Doppelklick bearbeitet Eckpunkte · Pfeiltasten verschieben fein · Esc wählt ab</translation>
    </message>
    <message>
        <source>setback %1</source>
        <translation>Abstand %1</translation>
    </message>
    <message>
        <source>not a limit</source>
        <translation>keine Beschränkung</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
</context>
<context>
    <name>leeward::ui::SiteMenu</name>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Auswählen</translation>
    </message>
    <message>
        <source>Picks, moves and rotates turbines and areas.</source>
        <translation>Wählt, verschiebt und dreht WEA und Flächen.</translation>
    </message>
    <message>
        <source>Draw &amp;Region</source>
        <translation>&amp;Fläche zeichnen</translation>
    </message>
    <message>
        <source>Ground where turbines may stand.</source>
        <translation>Gelände, auf dem WEA stehen dürfen.</translation>
    </message>
    <message>
        <source>Draw &amp;Exclusion</source>
        <translation>Auss&amp;chlussfläche zeichnen</translation>
    </message>
    <message>
        <source>Ground that turbines must keep out of.</source>
        <translation>Gelände, auf dem keine WEA stehen dürfen.</translation>
    </message>
    <message>
        <source>Cut &amp;Hole</source>
        <translation>A&amp;ussparung schneiden</translation>
    </message>
    <message>
        <source>Takes a piece out of a region or an exclusion.</source>
        <translation>Nimmt ein Stück aus einer Fläche oder Ausschlussfläche heraus.</translation>
    </message>
    <message>
        <source>Buffer a &amp;Line</source>
        <translation>&amp;Linie puffern</translation>
    </message>
    <message>
        <source>An exclusion along a road, a cable or a river.</source>
        <translation>Eine Ausschlussfläche entlang einer Straße, eines Kabels oder eines Flusses.</translation>
    </message>
    <message>
        <source>Buffer a &amp;Point</source>
        <translation>&amp;Punkt puffern</translation>
    </message>
    <message>
        <source>An exclusion around a house, a mast or a wreck.</source>
        <translation>Eine Ausschlussfläche um ein Haus, einen Mast oder ein Wrack.</translation>
    </message>
    <message>
        <source>Add &amp;Turbine</source>
        <translation>&amp;WEA setzen</translation>
    </message>
    <message>
        <source>Places turbines one by one.</source>
        <translation>Setzt WEA einzeln.</translation>
    </message>
    <message>
        <source>Add Ro&amp;w</source>
        <translation>&amp;Reihe setzen</translation>
    </message>
    <message>
        <source>Places turbines along a line.</source>
        <translation>Setzt WEA entlang einer Linie.</translation>
    </message>
    <message>
        <source>Add &amp;Grid</source>
        <translation>Ra&amp;ster setzen</translation>
    </message>
    <message>
        <source>Fills the buildable ground in a box with turbines.</source>
        <translation>Füllt die bebaubare Fläche in einem Rahmen mit WEA.</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>Distances and bearings.</source>
        <translation>Entfernungen und Richtungen.</translation>
    </message>
    <message>
        <source>&amp;Polygon</source>
        <translation>&amp;Polygon</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rechteck</translation>
    </message>
    <message>
        <source>&amp;Circle</source>
        <translation>&amp;Kreis</translation>
    </message>
    <message>
        <source>Edit &amp;Vertices</source>
        <translation>Eckpunkte &amp;bearbeiten</translation>
    </message>
    <message>
        <source>Repair &amp;Outline</source>
        <translation>Umr&amp;iss reparieren</translation>
    </message>
    <message>
        <source>Replaces an outline that crosses itself with valid ones.</source>
        <translation>Ersetzt einen Umriss, der sich selbst schneidet, durch gültige Umrisse.</translation>
    </message>
    <message>
        <source>&amp;Draw As</source>
        <translation>&amp;Zeichnen als</translation>
    </message>
    <message>
        <source>&amp;Import Elevation or Water Depth…</source>
        <translation>Geländehöhe oder Wassertiefe &amp;importieren…</translation>
    </message>
    <message>
        <source>Elevation or water depth</source>
        <translation>Geländehöhe oder Wassertiefe</translation>
    </message>
    <message>
        <source>A raster, for limits on slope and depth and for the cost of foundations.</source>
        <translation>Ein Raster, für Grenzen von Neigung und Tiefe und für die Fundamentkosten.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::SketchTool</name>
    <message>
        <source>An outline needs three corners. Click to add more, or press Esc.</source>
        <translation>Ein Umriss braucht drei Ecken. Setzen Sie per Klick weitere oder drücken Sie Esc.</translation>
    </message>
    <message>
        <source>A line needs two points. Click to add one, or press Esc.</source>
        <translation>Eine Linie braucht zwei Punkte. Setzen Sie per Klick einen weiteren oder drücken Sie Esc.</translation>
    </message>
    <message>
        <source>Click the second point, or press Esc.</source>
        <translation>Klicken Sie auf den zweiten Punkt oder drücken Sie Esc.</translation>
    </message>
    <message>
        <source>The outline has no point left. Press Esc to stop drawing.</source>
        <translation>Der Umriss hat keinen Punkt mehr. Esc beendet das Zeichnen.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::StartPage</name>
    <message>
        <source>Start page</source>
        <translation>Startseite</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Or drop a file of your own on this window: a project, a boundary, a wind climate, a turbine or a layout.</source>
        <translation>Oder ziehen Sie eine eigene Datei auf dieses Fenster: ein Projekt, eine Standortgrenze, Winddaten, einen WEA-Typ oder ein Layout.</translation>
    </message>
    <message>
        <source>Wind farm layout design</source>
        <translation>Layoutplanung für Windparks</translation>
    </message>
    <message>
        <source>Projects that you open or save appear here.</source>
        <translation>Hier erscheinen Projekte, die Sie öffnen oder speichern.</translation>
    </message>
    <message>
        <source>Open an example</source>
        <translation>Ein Beispiel öffnen</translation>
    </message>
</context>
<context>
    <name>leeward::ui::StatusBar</name>
    <message>
        <source>Hint</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Selection and buildable area</source>
        <translation>Auswahl und bebaubare Fläche</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Koordinaten</translation>
    </message>
    <message>
        <source>x %1 m   y %2 m</source>
        <translation>x %1 m   y %2 m</translation>
    </message>
    <message>
        <source>Stopped after %1 s. The best layout so far yields %2 a year.</source>
        <translation>Nach %1 s gestoppt. Das bisher beste Layout liefert %2 im Jahr.</translation>
    </message>
    <message>
        <source>Optimized in %1 s. The layout yields %2 a year.</source>
        <translation>In %1 s optimiert. Das Layout liefert %2 im Jahr.</translation>
    </message>
    <message>
        <source>Optimizing… Drag or pin a turbine, or change the site, and the run carries on from that</source>
        <translation>Optimierung läuft… Wenn Sie eine WEA ziehen oder fixieren oder den Standort ändern, geht der Lauf von dort aus weiter</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>%1 ausgewählt</translation>
    </message>
    <message>
        <source>%1 buildable</source>
        <translation>%1 bebaubar</translation>
    </message>
</context>
<context>
    <name>leeward::ui::StudyController</name>
    <message>
        <source>Stage Study</source>
        <translation>Ausbaustudie</translation>
    </message>
    <message>
        <source>Stages %L1</source>
        <translation>Bauabschnitte %L1</translation>
    </message>
    <message>
        <source>The farm changed during the study, so the result was kept as the saved layout “%1”.</source>
        <translation>Der Park wurde während der Studie geändert; das Ergebnis wurde daher als Layout „%1“ gespeichert.</translation>
    </message>
    <message>
        <source>The study of stages is at work</source>
        <translation>Die Ausbaustudie läuft</translation>
    </message>
    <message>
        <source>Count Study</source>
        <translation>Anzahlstudie</translation>
    </message>
    <message>
        <source>Method Race</source>
        <translation>Verfahrensvergleich</translation>
    </message>
    <message>
        <source>Turbine Study</source>
        <translation>Typenstudie</translation>
    </message>
</context>
<context>
    <name>leeward::ui::StudyMenu</name>
    <message>
        <source>Assign to Stage</source>
        <translation>Bauabschnitt zuweisen</translation>
    </message>
    <message>
        <source>The selected regions become this stage&apos;s plot. With 0, any stage may use them.</source>
        <translation>Die ausgewählten Flächen werden zum Baufeld dieses Abschnitts. Bei 0 darf jeder Abschnitt sie nutzen.</translation>
    </message>
    <message>
        <source>The selected turbines are built in this stage.</source>
        <translation>Die ausgewählten WEA werden in diesem Abschnitt gebaut.</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Bauabschnitt</translation>
    </message>
    <message>
        <source>Turbine &amp;Count…</source>
        <translation>WEA-&amp;Anzahl…</translation>
    </message>
    <message>
        <source>Energy, cost and profit for each number of turbines.</source>
        <translation>Ertrag, Kosten und Gewinn für jede WEA-Anzahl.</translation>
    </message>
    <message>
        <source>&amp;Price of Energy</source>
        <translation>Strom&amp;preis</translation>
    </message>
    <message>
        <source>The most profitable of the count study&apos;s layouts at each price.</source>
        <translation>Das gewinnstärkste Layout der Anzahlstudie bei jedem Preis.</translation>
    </message>
    <message>
        <source>&amp;Method Race…</source>
        <translation>&amp;Verfahrensvergleich…</translation>
    </message>
    <message>
        <source>Compares optimization methods on this site.</source>
        <translation>Vergleicht Optimierungsverfahren an diesem Standort.</translation>
    </message>
    <message>
        <source>&amp;Build in Stages…</source>
        <translation>&amp;Bau in Abschnitten…</translation>
    </message>
    <message>
        <source>Lays out a farm that is built a part at a time.</source>
        <translation>Plant einen Park, der nach und nach gebaut wird.</translation>
    </message>
    <message>
        <source>&amp;Stop Study</source>
        <translation>Studie &amp;stoppen</translation>
    </message>
    <message>
        <source>Keeps what has been found so far.</source>
        <translation>Behält das bisher Gefundene.</translation>
    </message>
    <message>
        <source>&amp;Assign to Stage…</source>
        <translation>Bauabschnitt &amp;zuweisen…</translation>
    </message>
    <message>
        <source>Makes the selected regions a stage&apos;s plot, or builds the selected turbines in that stage.</source>
        <translation>Macht die ausgewählten Flächen zum Baufeld eines Abschnitts oder ordnet ihm die ausgewählten WEA zu.</translation>
    </message>
    <message>
        <source>&amp;Delete All Studies</source>
        <translation>Alle Studien &amp;löschen</translation>
    </message>
    <message>
        <source>Delete Studies</source>
        <translation>Studien löschen</translation>
    </message>
    <message>
        <source>Takes their results out of the project and its report.</source>
        <translation>Entfernt ihre Ergebnisse aus dem Projekt und seinem Bericht.</translation>
    </message>
    <message>
        <source>&amp;Types and Hub Heights…</source>
        <translation>&amp;Typen und Nabenhöhen…</translation>
    </message>
    <message>
        <source>Which turbine suits this site, each with its own best layout and count.</source>
        <translation>Welche WEA zu diesem Standort passt, jede mit ihrem besten Layout und ihrer besten Anzahl.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::ToolBar</name>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Windrichtung</translation>
    </message>
    <message>
        <source>Free wind speed at hub height</source>
        <translation>Freier Wind in Nabenhöhe</translation>
    </message>
    <message>
        <source> m/s</source>
        <translation> m/s</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Ausschluss</translation>
    </message>
    <message>
        <source>Turbine</source>
        <translation>WEA</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Assist</source>
        <translation>Assistenz</translation>
    </message>
</context>
<context>
    <name>leeward::ui::ToolOptionsCard</name>
    <message>
        <source>Tool options</source>
        <translation>Werkzeugoptionen</translation>
    </message>
    <message>
        <source>Buffer to each side</source>
        <translation>Puffer je Seite</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>Spacing in a row</source>
        <translation>Abstand in der Reihe</translation>
    </message>
    <message>
        <source>Between rows</source>
        <translation>Reihenabstand</translation>
    </message>
    <message>
        <source>Bearing of rows</source>
        <translation>Reihenrichtung</translation>
    </message>
    <message>
        <source>Staggered</source>
        <translation>Versetzt</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>Type of new turbines</source>
        <translation>Typ neuer WEA</translation>
    </message>
    <message>
        <source>The optimizers add turbines of this type too.</source>
        <translation>Auch die Optimierer fügen WEA dieses Typs hinzu.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::UnfinishedOutline</name>
    <message>
        <source>The outline cannot be finished yet. Its points wait until you choose that tool again.</source>
        <translation>Der Umriss lässt sich noch nicht abschließen. Seine Punkte bleiben erhalten, bis Sie das Werkzeug wieder wählen.</translation>
    </message>
    <message>
        <source>The outline cannot be finished yet, so it is no part of the project.</source>
        <translation>Der Umriss lässt sich noch nicht abschließen und gehört daher nicht zum Projekt.</translation>
    </message>
    <message>
        <source>Add Point</source>
        <translation>Punkt hinzufügen</translation>
    </message>
    <message>
        <source>Discard Outline</source>
        <translation>Umriss verwerfen</translation>
    </message>
    <message>
        <source>The outline that you were drawing was finished as it stood.</source>
        <translation>Der begonnene Umriss wurde mit den bisherigen Punkten abgeschlossen.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::VertexEditor</name>
    <message>
        <source>Drag the center to move the circle, or the rim to resize it · Enter types coordinates · Esc ends</source>
        <translation>Mittelpunkt ziehen verschiebt den Kreis, Rand ziehen ändert die Größe · Eingabe: Koordinaten · Esc beendet</translation>
    </message>
    <message>
        <source>Drag a vertex · Double-click an edge to insert one · Delete removes it · Enter types coordinates · Esc ends</source>
        <translation>Eckpunkt ziehen · Doppelklick auf Kante fügt einen ein · Entf löscht ihn · Eingabe: Koordinaten · Esc beendet</translation>
    </message>
    <message>
        <source>Radius %1</source>
        <translation>Radius %1</translation>
    </message>
    <message>
        <source>x %1 m
y %2 m</source>
        <translation>x %1 m
y %2 m</translation>
    </message>
    <message>
        <source>Move Vertex</source>
        <translation>Eckpunkt verschieben</translation>
    </message>
    <message>
        <source>Resize Circle</source>
        <translation>Kreisgröße ändern</translation>
    </message>
    <message>
        <source>Insert Vertex</source>
        <translation>Eckpunkt einfügen</translation>
    </message>
    <message>
        <source>Delete Vertex</source>
        <translation>Eckpunkt löschen</translation>
    </message>
    <message>
        <source>The shape needs this vertex. Press Esc and then Delete to remove the whole shape.</source>
        <translation>Die Form braucht diesen Eckpunkt. Drücken Sie Esc und dann Entf, um die ganze Form zu löschen.</translation>
    </message>
    <message>
        <source>Click a vertex to delete it. Press Esc and then Delete to remove the whole shape.</source>
        <translation>Klicken Sie auf einen Eckpunkt, um ihn zu löschen. Esc und dann Entf entfernt die ganze Form.</translation>
    </message>
</context>
<context>
    <name>leeward::ui::ViewMenu</name>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit Site</source>
        <translation>&amp;Standort einpassen</translation>
    </message>
    <message>
        <source>Fit &amp;Selection</source>
        <translation>&amp;Auswahl einpassen</translation>
    </message>
    <message>
        <source>&amp;No Overlay</source>
        <translation>&amp;Kein Overlay</translation>
    </message>
    <message>
        <source>&amp;Wind Speed</source>
        <translation>&amp;Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>The wakes at hub height, for one direction and speed.</source>
        <translation>Die Nachläufe in Nabenhöhe, für eine Richtung und Geschwindigkeit.</translation>
    </message>
    <message>
        <source>&amp;Mean Wake Loss</source>
        <translation>&amp;Mittlerer Nachlaufverlust</translation>
    </message>
    <message>
        <source>What a turbine at each place would lose over the whole rose.</source>
        <translation>Was eine WEA an der jeweiligen Stelle über die ganze Windrose verlieren würde.</translation>
    </message>
    <message>
        <source>&amp;Resource Grid</source>
        <translation>&amp;Ressourcenkarte</translation>
    </message>
    <message>
        <source>The mean wind speed of an imported resource grid.</source>
        <translation>Die mittlere Windgeschwindigkeit einer importierten Ressourcenkarte.</translation>
    </message>
    <message>
        <source>&amp;Placement Map</source>
        <translation>&amp;Platzierungskarte</translation>
    </message>
    <message>
        <source>The objective with the selected turbine at each place, or else with one more.</source>
        <translation>Der Zielwert mit der ausgewählten WEA an der jeweiligen Stelle, sonst mit einer weiteren WEA.</translation>
    </message>
    <message>
        <source>Turn the Wind Clockwise</source>
        <translation>Wind im Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>Turn the Wind Counterclockwise</source>
        <translation>Wind gegen den Uhrzeigersinn drehen</translation>
    </message>
    <message>
        <source>&amp;Labels</source>
        <translation>&amp;Beschriftungen</translation>
    </message>
    <message>
        <source>&amp;Spacing Rings</source>
        <translation>Ab&amp;standsringe</translation>
    </message>
    <message>
        <source>&amp;Buildable Area</source>
        <translation>B&amp;ebaubare Fläche</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Raster</translation>
    </message>
    <message>
        <source>S&amp;nap</source>
        <translation>&amp;Fangen</translation>
    </message>
    <message>
        <source>To vertices, edges and the grid. Holding Ctrl inverts it.</source>
        <translation>An Eckpunkten, Kanten und am Raster. Gedrückte Strg-Taste kehrt die Einstellung um.</translation>
    </message>
    <message>
        <source>Placement Map While &amp;Dragging</source>
        <translation>Platzierungskarte beim &amp;Ziehen</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>Die Sprache ändert sich beim nächsten Start.</translation>
    </message>
    <message>
        <source>Translations are model-made, and may have mistakes.</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell und können Fehler enthalten.</translation>
    </message>
    <message>
        <source>As the &amp;Desktop</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>%1 (model-made translation)</source>
        <translation>%1 (von einem Sprachmodell übersetzt)</translation>
    </message>
    <message>
        <source>O&amp;verlay</source>
        <translation>&amp;Overlay</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>&amp;Basemap</source>
        <translation>&amp;Grundkarte</translation>
    </message>
    <message>
        <source>A map or aerial pictures under the site, from a file or a server.</source>
        <translation>Eine Karte oder Luftbilder unter dem Standort, aus einer Datei oder von einem Server.</translation>
    </message>
    <message>
        <source>&amp;Choose Basemap…</source>
        <translation>Grundkarte &amp;wählen…</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>An&amp;zeigen</translation>
    </message>
</context>
<context>
    <name>leeward::ui::WakeCard</name>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>%1 wake loss</source>
        <translation>Nachlaufverlust %1</translation>
    </message>
    <message>
        <source>In no wake</source>
        <translation>In keinem Nachlauf</translation>
    </message>
    <message>
        <source>Waked by</source>
        <translation>Nachlauf von</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Windrichtung</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Wind farm layout design.</source>
        <translation>Layoutplanung für Windparks.</translation>
    </message>
    <message>
        <source>A project to open, or a file to import.</source>
        <translation>Ein zu öffnendes Projekt oder eine zu importierende Datei.</translation>
    </message>
</context>
</TS>
