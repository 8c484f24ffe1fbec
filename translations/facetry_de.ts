<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>AnimationDialog</name>
    <message>
        <source>Save Animation</source>
        <translation>Animation speichern</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Turntable</source>
        <translation>Drehteller</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Turntable and clip</source>
        <translation>Drehteller und Clip</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>GIF</source>
        <translation>GIF</translation>
    </message>
    <message>
        <source>PNG frames</source>
        <translation>PNG-Einzelbilder</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4-Video</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>WebM-Video</translation>
    </message>
    <message>
        <source>Install ffmpeg to save video.</source>
        <translation>Installieren Sie ffmpeg, um Videos zu speichern.</translation>
    </message>
    <message>
        <source>Keep the whole model in view</source>
        <translation>Das ganze Modell im Bild halten</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Transparenter Hintergrund</translation>
    </message>
</context>
<context>
    <name>BatchDialog</name>
    <message>
        <source>Export Many Files</source>
        <translation>Viele Dateien exportieren</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Befehlszeile</translation>
    </message>
    <message>
        <source>Copy as a Command Line</source>
        <translation>Als Befehlszeile kopieren</translation>
    </message>
</context>
<context>
    <name>BrowserPanel</name>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
</context>
<context>
    <name>CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Type the name of a command</source>
        <translation>Den Namen eines Befehls eingeben</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>GLB suits Godot, three.js and most engines</source>
        <translation>GLB passt zu Godot, three.js und den meisten Engines</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>Left Out</source>
        <translation>Was wegfällt</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vertices</translation>
    </message>
    <message>
        <source>The export, as an engine shows it</source>
        <translation>Der Export, wie ihn eine Engine zeigt</translation>
    </message>
    <message>
        <source>As painted</source>
        <translation>Wie gemalt</translation>
    </message>
    <message>
        <source>The model&apos;s own, without paint</source>
        <translation>Die des Modells, ohne Bemalung</translation>
    </message>
    <message>
        <source>Bake a mode</source>
        <translation>Einen Modus backen</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>Blend from</source>
        <translation>Mischen aus</translation>
    </message>
    <message>
        <source>Soft normals</source>
        <translation>Weiche Normalen</translation>
    </message>
    <message>
        <source>File normals</source>
        <translation>Normalen der Datei</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>Light the backs alike</source>
        <translation>Rückseiten gleich beleuchten</translation>
    </message>
    <message>
        <source>Faces of those materials are written twice, and the materials become single-sided</source>
        <translation>Flächen dieser Materialien werden doppelt geschrieben, und die Materialien werden einseitig</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Your view</source>
        <translation>Ihre Ansicht</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Härte</translation>
    </message>
    <message>
        <source>How hard each corner is painted, as a number. Only a custom shader needs it, and lightmaps need the second UV set</source>
        <translation>Wie hart jede Ecke gemalt ist, als Zahl. Nur ein eigener Shader braucht sie, und Lightmaps brauchen den zweiten UV-Satz</translation>
    </message>
    <message>
        <source>For a shader, in a UV set</source>
        <translation>Für einen Shader, in einem UV-Satz</translation>
    </message>
    <message>
        <source>For a shader, in the colour&apos;s red</source>
        <translation>Für einen Shader, im Rot der Farbe</translation>
    </message>
    <message>
        <source>In the normals only</source>
        <translation>Nur in den Normalen</translation>
    </message>
</context>
<context>
    <name>ImageDialog</name>
    <message>
        <source>Save Image</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Keep the view&apos;s proportions</source>
        <translation>Seitenverhältnis der Ansicht behalten</translation>
    </message>
    <message>
        <source>Change width and height together</source>
        <translation>Breite und Höhe gemeinsam ändern</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>Transparenter Hintergrund</translation>
    </message>
    <message>
        <source>Needs a format with alpha, such as PNG</source>
        <translation>Braucht ein Format mit Alphakanal, etwa PNG</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>LightsPanel</name>
    <message>
        <source>Rigs</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Replace the lights with a ready-made set, or with the file&apos;s own</source>
        <translation>Die Lichter durch eine Vorlage oder durch die der Datei ersetzen</translation>
    </message>
    <message>
        <source>Add Light</source>
        <translation>Licht hinzufügen</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>Licht entfernen</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>A directional light shines the same way everywhere; a point light shines from one place</source>
        <translation>Ein gerichtetes Licht scheint überall gleich, ein Punktlicht von einem Ort aus</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Gerichtet</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>The colour of this light</source>
        <translation>Die Farbe dieses Lichts</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How bright it is. Lights do not fade with distance</source>
        <translation>Wie hell es ist. Lichter werden mit der Entfernung nicht schwächer</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Follow the camera</source>
        <translation>Der Kamera folgen</translation>
    </message>
    <message>
        <source>The light turns and moves with the view</source>
        <translation>Das Licht dreht und bewegt sich mit der Ansicht</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>Umgebungslicht</translation>
    </message>
    <message>
        <source>Ambient Colour</source>
        <translation>Farbe des Umgebungslichts</translation>
    </message>
    <message>
        <source>Light that reaches every face alike</source>
        <translation>Licht, das jede Fläche gleich erreicht</translation>
    </message>
    <message>
        <source>Ambient Intensity</source>
        <translation>Stärke des Umgebungslichts</translation>
    </message>
</context>
<context>
    <name>LookBakingForm</name>
    <message>
        <source>Take the Look Along</source>
        <translation>Den Look mitnehmen</translation>
    </message>
    <message>
        <source>Paint the light onto the model</source>
        <translation>Das Licht auf das Modell malen</translation>
    </message>
    <message>
        <source>It looks as it does now in any engine, with no lamps. The light no longer moves, and highlights are left out</source>
        <translation>Es sieht in jeder Engine ohne Lampen so aus wie jetzt. Das Licht bewegt sich nicht mehr, und Glanzlichter entfallen</translation>
    </message>
    <message>
        <source>Draw an ink outline</source>
        <translation>Eine Tuschekontur zeichnen</translation>
    </message>
    <message>
        <source>A shell round the model, which needs no shader and follows its clips</source>
        <translation>Eine Hülle um das Modell, die keinen Shader braucht und seinen Clips folgt</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Width of the outline</source>
        <translation>Breite der Kontur</translation>
    </message>
    <message>
        <source>Make the edges glow</source>
        <translation>Die Kanten leuchten lassen</translation>
    </message>
    <message>
        <source>The neon lines, as geometry with a small texture</source>
        <translation>Die Neonlinien, als Geometrie mit einer kleinen Textur</translation>
    </message>
    <message>
        <source>Width of the wire</source>
        <translation>Breite der Linie</translation>
    </message>
    <message>
        <source>Put the colours into a texture</source>
        <translation>Die Farben in eine Textur legen</translation>
    </message>
    <message>
        <source>Every stock shader shows a texture, and shadows are crisp. Many ignore vertex colours</source>
        <translation>Jeder Standard-Shader zeigt eine Textur, und Schatten sind scharf. Viele ignorieren Vertexfarben</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Size of the texture</source>
        <translation>Größe der Textur</translation>
    </message>
    <message>
        <source>To suit the model</source>
        <translation>Passend zum Modell</translation>
    </message>
</context>
<context>
    <name>LooksPanel</name>
    <message>
        <source>Shadows</source>
        <translation>Schatten</translation>
    </message>
    <message>
        <source>Shadow on the ground</source>
        <translation>Schatten am Boden</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Verdeckung</translation>
    </message>
    <message>
        <source>Darkens creases and corners</source>
        <translation>Dunkelt Falten und Ecken ab</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Top of the background</source>
        <translation>Hintergrund oben</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Back to Your Look</source>
        <translation>Zurück zum eigenen Look</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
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
        <source>Look Fr&amp;om</source>
        <translation>Blick &amp;von</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>Languag&amp;e</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Shading</source>
        <translation>&amp;Schattierung</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>Hinzu&amp;fügen</translation>
    </message>
    <message>
        <source>&amp;Shape</source>
        <translation>&amp;Form</translation>
    </message>
    <message>
        <source>&amp;Mesh</source>
        <translation>&amp;Mesh</translation>
    </message>
    <message>
        <source>&amp;Paint</source>
        <translation>Ma&amp;len</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>Lichter</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Schattierung</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open Samp&amp;le</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Add a model to this scene</source>
        <translation>Dieser Szene ein Modell hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save everything in a .facetry document</source>
        <translation>Alles in einem .facetry-Dokument speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Write a model that shows this look in any engine</source>
        <translation>Ein Modell schreiben, das diesen Look in jeder Engine zeigt</translation>
    </message>
    <message>
        <source>Load Look…</source>
        <translation>Look laden…</translation>
    </message>
    <message>
        <source>Save Look…</source>
        <translation>Look speichern…</translation>
    </message>
    <message>
        <source>Save I&amp;mage…</source>
        <translation>Bi&amp;ld speichern…</translation>
    </message>
    <message>
        <source>Save the view as a picture of any size</source>
        <translation>Die Ansicht als Bild beliebiger Größe speichern</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy Image</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Show or &amp;Hide</source>
        <translation>&amp;Ein- oder ausblenden</translation>
    </message>
    <message>
        <source>&amp;Isolate</source>
        <translation>&amp;Isolieren</translation>
    </message>
    <message>
        <source>Hide everything but the selection</source>
        <translation>Alles außer der Auswahl ausblenden</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>&amp;Alles einblenden</translation>
    </message>
    <message>
        <source>Show every hidden node</source>
        <translation>Jeden ausgeblendeten Knoten zeigen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Remove the selection from the scene</source>
        <translation>Die Auswahl aus der Szene entfernen</translation>
    </message>
    <message>
        <source>Frame &amp;All</source>
        <translation>&amp;Alles einpassen</translation>
    </message>
    <message>
        <source>Fit the whole scene in the view</source>
        <translation>Die ganze Szene in die Ansicht einpassen</translation>
    </message>
    <message>
        <source>&amp;Frame Selection</source>
        <translation>Auswahl &amp;einpassen</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Vorn</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Hinten</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Ort&amp;hographic</source>
        <translation>&amp;Orthografisch</translation>
    </message>
    <message>
        <source>Draw without perspective</source>
        <translation>Ohne Perspektive zeichnen</translation>
    </message>
    <message>
        <source>&amp;Z Is Up</source>
        <translation>&amp;Z ist oben</translation>
    </message>
    <message>
        <source>For models from CAD and 3D printing</source>
        <translation>Für Modelle aus CAD und 3D-Druck</translation>
    </message>
    <message>
        <source>T&amp;urntable</source>
        <translation>Dreh&amp;teller</translation>
    </message>
    <message>
        <source>Turn the view slowly round the model</source>
        <translation>Die Ansicht langsam um das Modell drehen</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>&amp;Raster</translation>
    </message>
    <message>
        <source>Show the ground grid</source>
        <translation>Das Bodenraster zeigen</translation>
    </message>
    <message>
        <source>&amp;Light Handles</source>
        <translation>&amp;Lichtgriffe</translation>
    </message>
    <message>
        <source>Show the lights, to drag them in the view</source>
        <translation>Die Lichter zeigen, um sie in der Ansicht zu ziehen</translation>
    </message>
    <message>
        <source>&amp;Normals as Lines</source>
        <translation>&amp;Normalen als Linien</translation>
    </message>
    <message>
        <source>Draw the normal that each corner is shaded with</source>
        <translation>Die Normale zeichnen, mit der jede Ecke schattiert wird</translation>
    </message>
    <message>
        <source>&amp;Background…</source>
        <translation>&amp;Hintergrund…</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung z&amp;urücksetzen</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>System Language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>Compare &amp;Two Modes</source>
        <translation>&amp;Zwei Modi vergleichen</translation>
    </message>
    <message>
        <source>Show two modes, split by a line that you drag</source>
        <translation>Zwei Modi zeigen, getrennt durch eine verschiebbare Linie</translation>
    </message>
    <message>
        <source>Compare &amp;All Modes</source>
        <translation>&amp;Alle Modi vergleichen</translation>
    </message>
    <message>
        <source>Show every mode side by side</source>
        <translation>Alle Modi nebeneinander zeigen</translation>
    </message>
    <message>
        <source>Quad</source>
        <translation>Viereck</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Würfel</translation>
    </message>
    <message>
        <source>Sphere…</source>
        <translation>Kugel…</translation>
    </message>
    <message>
        <source>Terrain…</source>
        <translation>Gelände…</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Licht</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>G&amp;rößerer Pinsel</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Facetry</source>
        <translation>Ü&amp;ber Facetry</translation>
    </message>
    <message>
        <source>Reloa&amp;d Model</source>
        <translation>Mo&amp;dell neu laden</translation>
    </message>
    <message>
        <source>Read the model again, and keep the paint and the look</source>
        <translation>Das Modell erneut lesen, Bemalung und Look bleiben erhalten</translation>
    </message>
    <message>
        <source>Reload When It &amp;Changes</source>
        <translation>Bei Änderun&amp;g neu laden</translation>
    </message>
    <message>
        <source>Export A&amp;gain</source>
        <translation>E&amp;rneut exportieren</translation>
    </message>
    <message>
        <source>Repeat the last export</source>
        <translation>Den letzten Export wiederholen</translation>
    </message>
    <message>
        <source>Export After Eac&amp;h Save</source>
        <translation>Nach &amp;jedem Speichern exportieren</translation>
    </message>
    <message>
        <source>Repeat the last export when the document or its model is saved</source>
        <translation>Den letzten Export wiederholen, wenn das Dokument oder sein Modell gespeichert wird</translation>
    </message>
    <message>
        <source>&amp;Next Target</source>
        <translation>&amp;Nächstes Ziel</translation>
    </message>
    <message>
        <source>Brush, faces, edges, piece, material or region</source>
        <translation>Pinsel, Flächen, Kanten, Teil, Material oder Bereich</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>Abspie&amp;len</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>&amp;Skeleton</source>
        <translation>&amp;Skelett</translation>
    </message>
    <message>
        <source>Draw the joints over the model</source>
        <translation>Die Gelenke über das Modell zeichnen</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>Looks</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Leave Tools and Comparison</source>
        <translation>Werkzeuge und Vergleich verlassen</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Pre&amp;vious File</source>
        <translation>&amp;Vorherige Datei</translation>
    </message>
    <message>
        <source>Ne&amp;xt File</source>
        <translation>Nä&amp;chste Datei</translation>
    </message>
    <message>
        <source>Save Anima&amp;tion…</source>
        <translation>Anima&amp;tion speichern…</translation>
    </message>
    <message>
        <source>A turntable or a clip, as a GIF, frames or video</source>
        <translation>Eine Drehung oder ein Clip, als GIF, Einzelbilder oder Video</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Messen</translation>
    </message>
    <message>
        <source>The distance between two clicks</source>
        <translation>Der Abstand zwischen zwei Klicks</translation>
    </message>
    <message>
        <source>&amp;Section Plane</source>
        <translation>&amp;Schnittebene</translation>
    </message>
    <message>
        <source>Cuts the model open, in the view only</source>
        <translation>Schneidet das Modell auf, nur in der Ansicht</translation>
    </message>
    <message>
        <source>Reset Look and &amp;Camera</source>
        <translation>Look und &amp;Kamera zurücksetzen</translation>
    </message>
    <message>
        <source>Forgets what is carried over from model to model</source>
        <translation>Vergisst, was von Modell zu Modell übernommen wird</translation>
    </message>
    <message>
        <source>Turn This &amp;Mode into Paint</source>
        <translation>Diesen Modus in Bemalung &amp;umwandeln</translation>
    </message>
    <message>
        <source>Keeps this shading in every look, and in exports</source>
        <translation>Behält diese Schattierung in jedem Look und beim Export</translation>
    </message>
    <message>
        <source>&amp;Looks</source>
        <translation>&amp;Looks</translation>
    </message>
    <message>
        <source>Li&amp;ghts</source>
        <translation>Li&amp;chter</translation>
    </message>
    <message>
        <source>Paint O&amp;n</source>
        <translation>Malen a&amp;uf</translation>
    </message>
    <message>
        <source>B&amp;rush</source>
        <translation>&amp;Pinsel</translation>
    </message>
    <message>
        <source>&amp;Whole Mesh</source>
        <translation>&amp;Ganzes Mesh</translation>
    </message>
    <message>
        <source>Sharp Ed&amp;ges</source>
        <translation>Scharfe &amp;Kanten</translation>
    </message>
    <message>
        <source>Tool Strip</source>
        <translation>Werkzeugleiste links</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>Werkzeug</translation>
    </message>
    <message>
        <source>Open a model or a document, or drop one on the window</source>
        <translation>Ein Modell oder Dokument öffnen, oder auf das Fenster ziehen</translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation>&amp;Vereinfachen</translation>
    </message>
    <message>
        <source>Fewer triangles, and so larger facets. Start here with a scan</source>
        <translation>Weniger Dreiecke, also größere Facetten. Bei einem Scan hier beginnen</translation>
    </message>
    <message>
        <source>Brush where the model is faceted, soft or coloured</source>
        <translation>Malen, wo das Modell facettiert, weich oder farbig ist</translation>
    </message>
    <message>
        <source>Mark Soft and &amp;Hard Areas</source>
        <translation>Weiche und &amp;harte Stellen markieren</translation>
    </message>
    <message>
        <source>Colour the model by its painted normals, and show sharp edges</source>
        <translation>Das Modell nach seinen gemalten Normalen färben und scharfe Kanten zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Original</source>
        <translation>&amp;Original zeigen</translation>
    </message>
    <message>
        <source>Switch between before and after your paint</source>
        <translation>Zwischen vor und nach Ihrer Bemalung wechseln</translation>
    </message>
    <message>
        <source>&amp;Facet</source>
        <translation>&amp;Facettieren</translation>
    </message>
    <message>
        <source>Show each face flat, and keep the shape. Click a part first to facet only that</source>
        <translation>Jede Fläche flach zeigen, die Form bleibt. Vorher ein Teil anklicken, um nur dieses zu facettieren</translation>
    </message>
    <message>
        <source>Look and Se&amp;lect</source>
        <translation>Ansehen und aus&amp;wählen</translation>
    </message>
    <message>
        <source>Put the tools down. Drag to orbit, and click to select</source>
        <translation>Die Werkzeuge ablegen. Ziehen dreht, Klicken wählt aus</translation>
    </message>
    <message>
        <source>Next Axis of the Section</source>
        <translation>Nächste Achse des Schnitts</translation>
    </message>
    <message>
        <source>Appl&amp;y the Tool</source>
        <translation>Werkzeug an&amp;wenden</translation>
    </message>
    <message>
        <source>Use the tool, at its strength, on all that is selected</source>
        <translation>Wendet das Werkzeug mit seiner Stärke auf die ganze Auswahl an</translation>
    </message>
    <message>
        <source>Pre&amp;view the Tool</source>
        <translation>&amp;Vorschau des Werkzeugs</translation>
    </message>
    <message>
        <source>Show the tool on all that is selected, and change nothing</source>
        <translation>Zeigt das Werkzeug auf der ganzen Auswahl, ohne etwas zu ändern</translation>
    </message>
    <message>
        <source>Back to Your Look</source>
        <translation>Zurück zum eigenen Look</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>Licht entfernen</translation>
    </message>
    <message>
        <source>L&amp;oop</source>
        <translation>Sch&amp;leife</translation>
    </message>
    <message>
        <source>Start again at the end</source>
        <translation>Am Ende von vorn beginnen</translation>
    </message>
    <message>
        <source>Copy Warnings</source>
        <translation>Warnungen kopieren</translation>
    </message>
    <message>
        <source>Clear Warnings</source>
        <translation>Warnungen leeren</translation>
    </message>
    <message>
        <source>Cancel the &amp;Job</source>
        <translation>Auf&amp;gabe abbrechen</translation>
    </message>
    <message>
        <source>Stop this and keep everything as it was</source>
        <translation>Abbrechen und alles lassen, wie es war</translation>
    </message>
    <message>
        <source>&amp;Hide All Panels</source>
        <translation>Alle Bereiche aus&amp;blenden</translation>
    </message>
    <message>
        <source>Give the whole window to the view</source>
        <translation>Das ganze Fenster der Ansicht geben</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>Befehl &amp;suchen…</translation>
    </message>
    <message>
        <source>Search all menus by name</source>
        <translation>Alle Menüs nach Namen durchsuchen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Export Man&amp;y Files…</source>
        <translation>&amp;Viele Dateien exportieren…</translation>
    </message>
    <message>
        <source>Do the same to the other files of the Files panel</source>
        <translation>Dasselbe mit den anderen Dateien im Bereich Dateien tun</translation>
    </message>
    <message>
        <source>&amp;System Information</source>
        <translation>&amp;Systeminformationen</translation>
    </message>
    <message>
        <source>Check the graphics driver, for a report of a fault</source>
        <translation>Den Grafiktreiber prüfen, für eine Fehlermeldung</translation>
    </message>
</context>
<context>
    <name>ManualDialog</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>MapForm</name>
    <message>
        <source>Choose an image, or drop one here</source>
        <translation>Ein Bild wählen oder hier ablegen</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Find the missing file</source>
        <translation>Die fehlende Datei suchen</translation>
    </message>
    <message>
        <source>Pixelated</source>
        <translation>Pixelig</translation>
    </message>
    <message>
        <source>Show hard-edged texels instead of smooth ones</source>
        <translation>Scharfkantige statt geglätteter Texel zeigen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Remove this map</source>
        <translation>Diese Map entfernen</translation>
    </message>
</context>
<context>
    <name>MaterialPanel</name>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>The material to edit. Clicking a mesh chooses its material</source>
        <translation>Das zu bearbeitende Material. Ein Klick auf ein Mesh wählt dessen Material</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Multiplies the diffuse map and the vertex colours</source>
        <translation>Wird mit der Farb-Map und den Vertexfarben multipliziert</translation>
    </message>
    <message>
        <source>Emissive</source>
        <translation>Leuchten</translation>
    </message>
    <message>
        <source>A colour that the surface gives off, whatever the light</source>
        <translation>Eine Farbe, die die Oberfläche unabhängig vom Licht abgibt</translation>
    </message>
    <message>
        <source>Specular</source>
        <translation>Spekular</translation>
    </message>
    <message>
        <source>How bright the highlight is</source>
        <translation>Wie hell das Glanzlicht ist</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Glanz</translation>
    </message>
    <message>
        <source>How small and sharp the highlight is</source>
        <translation>Wie klein und scharf das Glanzlicht ist</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>1 is solid and 0 is invisible</source>
        <translation>1 ist deckend und 0 unsichtbar</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Maps</translation>
    </message>
    <message>
        <source>Diffuse Map</source>
        <translation>Farb-Map</translation>
    </message>
    <message>
        <source>Specular Map</source>
        <translation>Spekular-Map</translation>
    </message>
    <message>
        <source>Gloss Map</source>
        <translation>Glanz-Map</translation>
    </message>
    <message>
        <source>Own Shading</source>
        <translation>Eigene Schattierung</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Draw this material in another mode than the rest of the scene</source>
        <translation>Dieses Material in einem anderen Modus zeichnen als den Rest der Szene</translation>
    </message>
    <message>
        <source>Own blend</source>
        <translation>Eigene Mischung</translation>
    </message>
    <message>
        <source>Use a blend for this material instead of the scene&apos;s</source>
        <translation>Für dieses Material eine eigene Mischung statt der der Szene verwenden</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>0 is soft and 1 is faceted</source>
        <translation>0 ist weich und 1 facettiert</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>Metallisch</translation>
    </message>
    <message>
        <source>0 is plastic, wood or stone, and 1 is metal</source>
        <translation>0 ist Kunststoff, Holz oder Stein, 1 ist Metall</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>0 is a mirror and 1 is matt</source>
        <translation>0 ist ein Spiegel, 1 ist matt</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Multiplies the emissive colour</source>
        <translation>Multipliziert die Leuchtfarbe</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Normalentiefe</translation>
    </message>
    <message>
        <source>How far the normal map bends the normals</source>
        <translation>Wie weit die Normal-Map die Normalen neigt</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Verdeckung</translation>
    </message>
    <message>
        <source>How much the occlusion map darkens</source>
        <translation>Wie stark die Verdeckungs-Map abdunkelt</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>Reflexion</translation>
    </message>
    <message>
        <source>How much a surface that is not metal reflects</source>
        <translation>Wie stark eine nichtmetallische Oberfläche spiegelt</translation>
    </message>
    <message>
        <source>IOR</source>
        <translation>Brechzahl</translation>
    </message>
    <message>
        <source>The index of refraction. A higher one reflects more</source>
        <translation>Der Brechungsindex. Ein höherer spiegelt stärker</translation>
    </message>
    <message>
        <source>Clearcoat</source>
        <translation>Klarlack</translation>
    </message>
    <message>
        <source>A layer of varnish</source>
        <translation>Eine Lackschicht</translation>
    </message>
    <message>
        <source>Coat roughness</source>
        <translation>Lackrauheit</translation>
    </message>
    <message>
        <source>How matt the varnish is</source>
        <translation>Wie matt der Lack ist</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmission</translation>
    </message>
    <message>
        <source>How much light passes through, as in glass</source>
        <translation>Wie viel Licht hindurchgeht, wie bei Glas</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>Beidseitig</translation>
    </message>
    <message>
        <source>Draw the back of each face too</source>
        <translation>Auch die Rückseite jeder Fläche zeichnen</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>Pixel-Art</translation>
    </message>
    <message>
        <source>Show and export every map of every material with hard-edged texels</source>
        <translation>Alle Maps aller Materialien mit scharfkantigen Texeln zeigen und exportieren</translation>
    </message>
    <message>
        <source>Metal and Roughness Map</source>
        <translation>Metall- und Rauheits-Map</translation>
    </message>
    <message>
        <source>Specular and Glossiness Map</source>
        <translation>Spekular- und Glanz-Map</translation>
    </message>
    <message>
        <source>Normal Map</source>
        <translation>Normal-Map</translation>
    </message>
    <message>
        <source>Occlusion Map</source>
        <translation>Verdeckungs-Map</translation>
    </message>
    <message>
        <source>Emissive Map</source>
        <translation>Leucht-Map</translation>
    </message>
    <message>
        <source>Reflectance Map</source>
        <translation>Reflexions-Map</translation>
    </message>
    <message>
        <source>Reflection Colour Map</source>
        <translation>Reflexionsfarben-Map</translation>
    </message>
    <message>
        <source>Clearcoat Map</source>
        <translation>Klarlack-Map</translation>
    </message>
    <message>
        <source>Clearcoat Roughness Map</source>
        <translation>Lackrauheits-Map</translation>
    </message>
    <message>
        <source>Clearcoat Normal Map</source>
        <translation>Klarlack-Normal-Map</translation>
    </message>
    <message>
        <source>Transmission Map</source>
        <translation>Transmissions-Map</translation>
    </message>
</context>
<context>
    <name>OpenOptions</name>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>By polygons</source>
        <translation>Nach Polygonen</translation>
    </message>
    <message>
        <source>By triangles</source>
        <translation>Nach Dreiecken</translation>
    </message>
    <message>
        <source>Split faces</source>
        <translation>Flächen trennen</translation>
    </message>
    <message>
        <source>Gives each face vertices of its own, for programs that ignore normals. For the look alone, use Facet</source>
        <translation>Gibt jeder Fläche eigene Vertices, für Programme, die Normalen ignorieren. Für den Look allein genügt Facettieren</translation>
    </message>
</context>
<context>
    <name>PaintPanel</name>
    <message>
        <source>Piece</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>The size of the brush on screen. [ and ] change it</source>
        <translation>Die Größe des Pinsels auf dem Bildschirm. [ und ] ändern sie</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Fall-off</source>
        <translation>Abfall</translation>
    </message>
    <message>
        <source>How much of the brush fades towards its rim</source>
        <translation>Wie viel des Pinsels zum Rand hin ausläuft</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Mirror X</source>
        <translation>An X spiegeln</translation>
    </message>
    <message>
        <source>Mirror Y</source>
        <translation>An Y spiegeln</translation>
    </message>
    <message>
        <source>Mirror Z</source>
        <translation>An Z spiegeln</translation>
    </message>
    <message>
        <source>Use pen pressure</source>
        <translation>Stiftdruck verwenden</translation>
    </message>
    <message>
        <source>Press harder on a tablet for more strength</source>
        <translation>Auf dem Tablett fester drücken für mehr Stärke</translation>
    </message>
    <message>
        <source>Reach hidden surfaces</source>
        <translation>Verdeckte Flächen erreichen</translation>
    </message>
    <message>
        <source>Also paint what lies behind or faces away</source>
        <translation>Auch malen, was dahinter liegt oder abgewandt ist</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>How far one stroke or click goes</source>
        <translation>Wie stark ein Strich oder Klick wirkt</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>A region ends, and By Angle marks edges, where faces meet at more degrees than this</source>
        <translation>Wo Flächen um mehr Grad abknicken, endet ein Bereich und „Nach Winkel“ markiert Kanten</translation>
    </message>
    <message>
        <source>Sharp Edges</source>
        <translation>Scharfe Kanten</translation>
    </message>
    <message>
        <source>From File</source>
        <translation>Aus Datei</translation>
    </message>
    <message>
        <source>By Angle</source>
        <translation>Nach Winkel</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Light the backs alike</source>
        <translation>Rückseiten gleich beleuchten</translation>
    </message>
    <message>
        <source>Engines reverse normals on the back of a face. This makes the export copy such faces, and shows the result</source>
        <translation>Engines kehren Normalen auf der Rückseite einer Fläche um. Hiermit kopiert der Export solche Flächen, und das Ergebnis wird gezeigt</translation>
    </message>
    <message>
        <source>Normals near the brush</source>
        <translation>Normalen am Pinsel</translation>
    </message>
    <message>
        <source>Show the normals under the brush as short lines</source>
        <translation>Zeigt die Normalen unter dem Pinsel als kurze Linien</translation>
    </message>
</context>
<context>
    <name>PlayerPanel</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search clips</source>
        <translation>Clips suchen</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>Clips</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>10%</source>
        <translation>10 %</translation>
    </message>
    <message>
        <source>25%</source>
        <translation>25 %</translation>
    </message>
    <message>
        <source>50%</source>
        <translation>50 %</translation>
    </message>
    <message>
        <source>100%</source>
        <translation>100 %</translation>
    </message>
    <message>
        <source>200%</source>
        <translation>200 %</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Look through one of the file&apos;s cameras</source>
        <translation>Durch eine Kamera der Datei schauen</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Show one of the file&apos;s sets of materials</source>
        <translation>Einen der Materialsätze der Datei zeigen</translation>
    </message>
</context>
<context>
    <name>ScenePanel</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Isolate</source>
        <translation>Isolieren</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alles einblenden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Which of the file&apos;s scenes is shown</source>
        <translation>Welche Szene der Datei gezeigt wird</translation>
    </message>
</context>
<context>
    <name>ShadingPanel</name>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleich mit</translation>
    </message>
    <message>
        <source>The mode to the right of the line</source>
        <translation>Der Modus rechts der Linie</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischung</translation>
    </message>
    <message>
        <source>0 is soft and 1 is faceted</source>
        <translation>0 ist weich und 1 facettiert</translation>
    </message>
    <message>
        <source>Soft side</source>
        <translation>Weiche Seite</translation>
    </message>
    <message>
        <source>Blend from fully soft normals, or from the file&apos;s own</source>
        <translation>Von ganz weichen Normalen aus mischen oder von denen der Datei</translation>
    </message>
    <message>
        <source>Soft normals</source>
        <translation>Weiche Normalen</translation>
    </message>
    <message>
        <source>File normals</source>
        <translation>Normalen der Datei</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Treat quads and n-gons as one face, or as their triangles</source>
        <translation>Vier- und n-Ecke als eine Fläche behandeln oder als ihre Dreiecke</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>Crease angle</source>
        <translation>Knickwinkel</translation>
    </message>
    <message>
        <source>Where the file has no normals, edges sharper than this stay hard</source>
        <translation>Hat die Datei keine Normalen, bleiben schärfere Kanten hart</translation>
    </message>
    <message>
        <source>Colour space</source>
        <translation>Farbraum</translation>
    </message>
    <message>
        <source>Linear is right. Gamma lights the stored values, as old hardware did</source>
        <translation>Linear ist richtig. Gamma beleuchtet die gespeicherten Werte wie alte Hardware</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The width of the lines, in pixels</source>
        <translation>Die Breite der Linien in Pixeln</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>The colour of the lines</source>
        <translation>Die Farbe der Linien</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Linienkern</translation>
    </message>
    <message>
        <source>The colour in the middle of each line</source>
        <translation>Die Farbe in der Mitte jeder Linie</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Fläche</translation>
    </message>
    <message>
        <source>The colour between the lines</source>
        <translation>Die Farbe zwischen den Linien</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>Schein</translation>
    </message>
    <message>
        <source>A halo round the lines</source>
        <translation>Ein Lichthof um die Linien</translation>
    </message>
    <message>
        <source>Wire overlay</source>
        <translation>Drahtgitter darüber</translation>
    </message>
    <message>
        <source>Draw the edges as thin lines over this mode</source>
        <translation>Die Kanten als dünne Linien über diesen Modus zeichnen</translation>
    </message>
    <message>
        <source>Antialiasing</source>
        <translation>Kantenglättung</translation>
    </message>
    <message>
        <source>Smooth the stair-steps on edges</source>
        <translation>Treppenstufen an Kanten glätten</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Umgebung</translation>
    </message>
    <message>
        <source>The surroundings that light the model and are reflected in it</source>
        <translation>Die Umgebung, die das Modell beleuchtet und sich darin spiegelt</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How bright the surroundings are</source>
        <translation>Wie hell die Umgebung ist</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Turns the surroundings, in degrees</source>
        <translation>Dreht die Umgebung, in Grad</translation>
    </message>
    <message>
        <source>Show as backdrop</source>
        <translation>Als Hintergrund zeigen</translation>
    </message>
    <message>
        <source>Draw the surroundings behind the model</source>
        <translation>Die Umgebung hinter dem Modell zeichnen</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Multiplies all light</source>
        <translation>Multipliziert alles Licht</translation>
    </message>
    <message>
        <source>Tone mapping</source>
        <translation>Tone-Mapping</translation>
    </message>
    <message>
        <source>Neutral eases bright colours towards white instead of cutting them off</source>
        <translation>Neutral führt helle Farben sanft ins Weiß, statt sie abzuschneiden</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Normal maps</source>
        <translation>Normal-Maps</translation>
    </message>
    <message>
        <source>Let normal maps bend the normals in this mode too</source>
        <translation>Normal-Maps neigen die Normalen auch in diesem Modus</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Rim</source>
        <translation>Kantenlicht</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Kontur</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>Matcap</source>
        <translation>Matcap</translation>
    </message>
    <message>
        <source>Keep the model&apos;s colours</source>
        <translation>Farben des Modells behalten</translation>
    </message>
    <message>
        <source>Turn into Paint</source>
        <translation>In Bemalung umwandeln</translation>
    </message>
</context>
<context>
    <name>ShapeDialog</name>
    <message>
        <source>Add Shape</source>
        <translation>Form hinzufügen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>The number of rings</source>
        <translation>Die Zahl der Ringe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Points along each side</source>
        <translation>Punkte entlang jeder Seite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>How tall the hills are</source>
        <translation>Wie hoch die Hügel sind</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>Oktaven</translation>
    </message>
    <message>
        <source>How many layers of finer detail</source>
        <translation>Wie viele Schichten feinerer Details</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Each number gives another landscape</source>
        <translation>Jede Zahl ergibt eine andere Landschaft</translation>
    </message>
    <message>
        <source>Heightmap</source>
        <translation>Höhenkarte</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Take the heights from an image instead of noise</source>
        <translation>Die Höhen aus einem Bild statt aus Rauschen nehmen</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
</context>
<context>
    <name>SimplifyPanel</name>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Dreiecke</translation>
    </message>
    <message>
        <source>The most triangles to keep</source>
        <translation>Wie viele Dreiecke höchstens bleiben</translation>
    </message>
    <message>
        <source>Faceted</source>
        <translation>Facettiert</translation>
    </message>
    <message>
        <source>Paint every face hard, so that each shows as a facet</source>
        <translation>Jede Fläche hart malen, damit sie als Facette erscheint</translation>
    </message>
    <message>
        <source>One colour for each face</source>
        <translation>Eine Farbe je Fläche</translation>
    </message>
    <message>
        <source>Replace the texture by flat colours, as in classic low-poly art</source>
        <translation>Die Textur durch einfarbige Flächen ersetzen, wie in klassischer Low-Poly-Kunst</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>The most colours, kept as one small image</source>
        <translation>Die Höchstzahl an Farben, als ein kleines Bild gespeichert</translation>
    </message>
    <message>
        <source>Any colours</source>
        <translation>Beliebige Farben</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>Texturen</translation>
    </message>
    <message>
        <source>Whether the maps are drawn again on new UVs</source>
        <translation>Ob die Maps auf neuen UVs neu gezeichnet werden</translation>
    </message>
    <message>
        <source>Draw again if needed</source>
        <translation>Bei Bedarf neu zeichnen</translation>
    </message>
    <message>
        <source>Keep the UVs</source>
        <translation>UVs behalten</translation>
    </message>
    <message>
        <source>1024 pixels</source>
        <translation>1024 Pixel</translation>
    </message>
    <message>
        <source>2048 pixels</source>
        <translation>2048 Pixel</translation>
    </message>
    <message>
        <source>4096 pixels</source>
        <translation>4096 Pixel</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symmetrie</translation>
    </message>
    <message>
        <source>Whether both halves get the same facets</source>
        <translation>Ob beide Hälften dieselben Facetten erhalten</translation>
    </message>
    <message>
        <source>Keep if there is one</source>
        <translation>Behalten, falls vorhanden</translation>
    </message>
    <message>
        <source>Across X</source>
        <translation>Entlang X</translation>
    </message>
    <message>
        <source>Across Y</source>
        <translation>Entlang Y</translation>
    </message>
    <message>
        <source>Across Z</source>
        <translation>Entlang Z</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Detail brush</source>
        <translation>Detailpinsel</translation>
    </message>
    <message>
        <source>Drag on the model to say where the triangles go</source>
        <translation>Auf dem Modell ziehen, um die Dreiecke zu verteilen</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Smaller facets</source>
        <translation>Kleinere Facetten</translation>
    </message>
    <message>
        <source>Larger facets</source>
        <translation>Größere Facetten</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Mirror the brush</source>
        <translation>Pinsel spiegeln</translation>
    </message>
    <message>
        <source>Paint both sides of the model</source>
        <translation>Beide Seiten des Modells bemalen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
</context>
<context>
    <name>SystemDialog</name>
    <message>
        <source>System Information</source>
        <translation>Systeminformationen</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
</context>
<context>
    <name>WarningsPanel</name>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
</context>
<context>
    <name>facetry::Text</name>
    <message>
        <source>The shading mode: %1.</source>
        <translation>Der Schattierungsmodus: %1.</translation>
    </message>
    <message>
        <source>From 0 (soft) to 1 (faceted), for the blended mode.</source>
        <translation>Von 0 (weich) bis 1 (facettiert), für den Modus blended.</translation>
    </message>
    <message>
        <source>Any key of the look, such as material.gloss=64. May be repeated.</source>
        <translation>Ein beliebiger Schlüssel des Looks, etwa material.gloss=64. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Facet on import, by triangles or polygons.</source>
        <translation>Beim Import facettieren, nach triangles oder polygons.</translation>
    </message>
    <message>
        <source>Reduce to at most N triangles, before faceting.</source>
        <translation>Vor dem Facettieren auf höchstens N Dreiecke verringern.</translation>
    </message>
    <message>
        <source>Take the weights from red, uv1, uv2 or angle.</source>
        <translation>Die Gewichte aus red, uv1, uv2 oder angle nehmen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>Auf die Standardausgabe kann nicht geschrieben werden.</translation>
    </message>
    <message>
        <source>Give a model, a document or a shape as input.</source>
        <translation>Geben Sie ein Modell, ein Dokument oder eine Form als Eingabe an.</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set braucht KEY=VALUE, nicht „%1“.</translation>
    </message>
    <message>
        <source>--simplify needs a whole number of triangles, 1 or more.</source>
        <translation>--simplify braucht eine ganze Zahl von Dreiecken, mindestens 1.</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>Nennen Sie die zu schreibende Datei mit -o.</translation>
    </message>
    <message>
        <source>%1 is the input. Give the output another name.</source>
        <translation>%1 ist die Eingabe. Geben Sie der Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>Für „%1“ wird erwartet: %2.</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>eines von: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The file to write. Its extension is one of: %1.</source>
        <translation>Die zu schreibende Datei. Ihre Endung ist eine von: %1.</translation>
    </message>
    <message>
        <source>baked (the default) or original.</source>
        <translation>baked (Vorgabe) oder original.</translation>
    </message>
    <message>
        <source>The extension of %1 must be one of: %2.</source>
        <translation>Die Endung von %1 muss eine von diesen sein: %2.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb is not installed to stand in for one.</source>
        <translation>Es gibt kein Display, und Xvfb ist nicht als Ersatz installiert.</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start.</source>
        <translation>Es gibt kein Display, und Xvfb ist nicht gestartet.</translation>
    </message>
    <message>
        <source>Cannot use the display: %1</source>
        <translation>Das Display kann nicht verwendet werden: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 to %2, mean %3</source>
        <translation>%1 bis %2, Mittel %3</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (fehlt)</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON ausgeben.</translation>
    </message>
    <message>
        <source>--size must be WIDTHxHEIGHT, each from 1 to the limit of %1.</source>
        <translation>--size muss BREITExHÖHE sein, jeweils von 1 bis zur Grenze von %1.</translation>
    </message>
    <message>
        <source>The image to write.</source>
        <translation>Das zu schreibende Bild.</translation>
    </message>
    <message>
        <source>Its size in pixels. The default is 1280x720.</source>
        <translation>Seine Größe in Pixeln. Die Vorgabe ist 1280x720.</translation>
    </message>
    <message>
        <source>Draw one labelled sheet of every mode.</source>
        <translation>Ein beschriftetes Blatt mit allen Modi zeichnen.</translation>
    </message>
    <message>
        <source>%1 does not have the extension of an image format, such as .png.</source>
        <translation>%1 hat nicht die Endung eines Bildformats wie .png.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. &quot;facetry render&quot; works without one.</source>
        <translation>Es gibt kein Display für ein Fenster. „facetry render“ kommt ohne aus.</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Das automatische Speichern ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>Malen</translation>
    </message>
    <message>
        <source>The file has no meshes, so its nodes are shown as markers.</source>
        <translation>Die Datei hat keine Meshes, daher werden ihre Knoten als Marker gezeigt.</translation>
    </message>
    <message>
        <source>The node &quot;%1&quot; refers to something that is not there.</source>
        <translation>Der Knoten „%1“ verweist auf etwas, das es nicht gibt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies so far from the origin that it lost precision in this format. OBJ and PLY keep it.</source>
        <translation>„%1“ liegt so weit vom Ursprung, dass es in diesem Format Genauigkeit verloren hat. OBJ und PLY erhalten sie.</translation>
    </message>
    <message>
        <source>It is not in a format that can be read.</source>
        <translation>Die Datei hat kein lesbares Format.</translation>
    </message>
    <message>
        <source>It needs more memory than there is. Its counts may be larger than the file.</source>
        <translation>Die Datei braucht mehr Speicher als vorhanden. Ihre Anzahlen sind womöglich größer als die Datei.</translation>
    </message>
    <message>
        <source>It is damaged or cut off.</source>
        <translation>Die Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>It is damaged: %1</source>
        <translation>Die Datei ist beschädigt: %1</translation>
    </message>
    <message>
        <source>A face refers to vertex %1, which is out of range: there are %2.</source>
        <translation>Eine Fläche verweist auf Vertex %1 außerhalb des Bereichs: Es gibt %2.</translation>
    </message>
    <message>
        <source>The helper process did not start: %1</source>
        <translation>Der Hilfsprozess ist nicht gestartet: %1</translation>
    </message>
    <message>
        <source>The document is damaged or cut off at: %1</source>
        <translation>Das Dokument ist beschädigt oder abgeschnitten bei: %1</translation>
    </message>
    <message>
        <source>The mesh &quot;%1&quot; is damaged.</source>
        <translation>Das Mesh „%1“ ist beschädigt.</translation>
    </message>
    <message>
        <source>It was saved in format version %1 by a newer Facetry. This one reads up to version %2.</source>
        <translation>Es wurde von einem neueren Facetry in Formatversion %1 gespeichert. Dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; is missing: %2</source>
        <translation>Die Textur „%1“ fehlt: %2</translation>
    </message>
    <message>
        <source>The file was not found.</source>
        <translation>Die Datei wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>The source file&apos;s animation is left out.</source>
        <translation>Die Animation der Quelldatei fällt weg.</translation>
    </message>
    <message>
        <source>The source file&apos;s skinning is left out: the model stands in its rest pose.</source>
        <translation>Das Skinning der Quelldatei fällt weg: Das Modell steht in seiner Ruhepose.</translation>
    </message>
    <message>
        <source>The source file&apos;s morph targets are left out.</source>
        <translation>Die Morph-Ziele der Quelldatei fallen weg.</translation>
    </message>
    <message>
        <source>The source file&apos;s cameras and lights are left out.</source>
        <translation>Die Kameras und Lichter der Quelldatei fallen weg.</translation>
    </message>
    <message>
        <source>The source file&apos;s normal, height and occlusion maps are left out.</source>
        <translation>Die Normalen-, Höhen- und Verdeckungs-Maps der Quelldatei fallen weg.</translation>
    </message>
    <message>
        <source>Hidden nodes are left out.</source>
        <translation>Ausgeblendete Knoten fallen weg.</translation>
    </message>
    <message>
        <source>Missing textures are left out.</source>
        <translation>Fehlende Texturen fallen weg.</translation>
    </message>
    <message>
        <source>Neon and wire lines need a shader, and are left out.</source>
        <translation>Neon- und Drahtlinien brauchen einen Shader und fallen weg.</translation>
    </message>
    <message>
        <source>This format has no such place for the raw weights, so they are left out.</source>
        <translation>Dieses Format hat keinen solchen Platz für die rohen Gewichte, daher fallen sie weg.</translation>
    </message>
    <message>
        <source>A mesh has no free UV set, so its raw weights are left out.</source>
        <translation>Ein Mesh hat keinen freien UV-Satz, daher fallen seine rohen Gewichte weg.</translation>
    </message>
    <message>
        <source>The weights replace the red of the vertex colours.</source>
        <translation>Die Gewichte ersetzen das Rot der Vertexfarben.</translation>
    </message>
    <message>
        <source>Points are left out.</source>
        <translation>Punkte fallen weg.</translation>
    </message>
    <message>
        <source>Lines are left out.</source>
        <translation>Linien fallen weg.</translation>
    </message>
    <message>
        <source>Quads and n-gons become triangles.</source>
        <translation>Vier- und n-Ecke werden zu Dreiecken.</translation>
    </message>
    <message>
        <source>The hierarchy is flattened, and instances become copies.</source>
        <translation>Die Hierarchie wird aufgelöst, und Instanzen werden zu Kopien.</translation>
    </message>
    <message>
        <source>PLY holds one texture at most, so the textures are left out.</source>
        <translation>PLY enthält höchstens eine Textur, daher fallen die Texturen weg.</translation>
    </message>
    <message>
        <source>There is nothing visible that this format can hold.</source>
        <translation>Es gibt nichts Sichtbares, das dieses Format aufnehmen kann.</translation>
    </message>
    <message>
        <source>The file is cut off: it ends in the middle of its data.</source>
        <translation>Die Datei ist abgeschnitten: Sie endet mitten in ihren Daten.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>It is not a regular file.</source>
        <translation>Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Its JSON is damaged or cut off: %1</source>
        <translation>Das JSON ist beschädigt oder abgeschnitten: %1</translation>
    </message>
    <message>
        <source>The scene is larger than the 4 GB that a glTF file can hold.</source>
        <translation>Die Szene ist größer als die 4 GB, die eine glTF-Datei fassen kann.</translation>
    </message>
    <message>
        <source>At %1 by %2 pixels it is over the limit of %3 pixels.</source>
        <translation>Mit %1 mal %2 Pixeln liegt es über der Grenze von %3 Pixeln.</translation>
    </message>
    <message>
        <source>It is not an image that can be read.</source>
        <translation>Es ist kein lesbares Bild.</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Faces of &quot;%1&quot; were skipped because a vertex is not a finite number: %2</source>
        <translation>Flächen von „%1“ wurden übersprungen, weil ein Vertex keine endliche Zahl ist: %2</translation>
    </message>
    <message>
        <source>A mesh is over the limit of %1 triangles.</source>
        <translation>Ein Mesh liegt über der Grenze von %1 Dreiecken.</translation>
    </message>
    <message>
        <source>A polygon is over the limit of %1 corners.</source>
        <translation>Ein Polygon liegt über der Grenze von %1 Ecken.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known key.</source>
        <translation>„%1“ ist kein bekannter Schlüssel.</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>a colour such as &quot;#80a0ff&quot;, or three numbers from 0 to 1</source>
        <translation>eine Farbe wie &quot;#80a0ff&quot; oder drei Zahlen von 0 bis 1</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>eine Liste von %1 Zahlen</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>It holds no geometry.</source>
        <translation>Die Datei enthält keine Geometrie.</translation>
    </message>
    <message>
        <source>Bad shape %1: %2</source>
        <translation>Ungültige Form %1: %2</translation>
    </message>
    <message>
        <source>&quot;version&quot; is %1, but this Facetry reads looks up to version %2.</source>
        <translation>„version“ ist %1, aber dieses Facetry liest Looks bis Version %2.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>It is not a JSON object.</source>
        <translation>Es ist kein JSON-Objekt.</translation>
    </message>
    <message>
        <source>Bad look in %1: %2</source>
        <translation>Ungültiger Look in %1: %2</translation>
    </message>
    <message>
        <source>Faces refer to UVs or normals, but the file has none.</source>
        <translation>Flächen verweisen auf UVs oder Normalen, aber die Datei hat keine.</translation>
    </message>
    <message>
        <source>index %1 is out of range: there are %2.</source>
        <translation>Index %1 liegt außerhalb des Bereichs: Es gibt %2.</translation>
    </message>
    <message>
        <source>a face is cut off.</source>
        <translation>Eine Fläche ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Lines that start with these words were skipped: %1</source>
        <translation>Zeilen, die mit diesen Wörtern beginnen, wurden übersprungen: %1</translation>
    </message>
    <message>
        <source>The file has no faces, so its vertices are shown as points.</source>
        <translation>Die Datei hat keine Flächen, daher werden ihre Vertices als Punkte gezeigt.</translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; was not found.</source>
        <translation>Die Materialdatei „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>The material &quot;%1&quot; is not in any material file.</source>
        <translation>Das Material „%1“ steht in keiner Materialdatei.</translation>
    </message>
    <message>
        <source>It is not an OBJ file: it holds binary data.</source>
        <translation>Es ist keine OBJ-Datei: Sie enthält Binärdaten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY type.</source>
        <translation>„%1“ ist kein PLY-Typ.</translation>
    </message>
    <message>
        <source>It is not a whole PLY file: the header has no end.</source>
        <translation>Es ist keine vollständige PLY-Datei: Der Kopf hat kein Ende.</translation>
    </message>
    <message>
        <source>The file is cut off: its header counts %1 of &quot;%2&quot;, which is more than it holds.</source>
        <translation>Die Datei ist abgeschnitten: Ihr Kopf zählt %1 von „%2“, mehr als sie enthält.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY format.</source>
        <translation>„%1“ ist kein PLY-Format.</translation>
    </message>
    <message>
        <source>a count is negative.</source>
        <translation>Eine Anzahl ist negativ.</translation>
    </message>
    <message>
        <source>It has no vertex positions.</source>
        <translation>Die Datei hat keine Vertexpositionen.</translation>
    </message>
    <message>
        <source>Data after the end of the model was skipped.</source>
        <translation>Daten nach dem Ende des Modells wurden übersprungen.</translation>
    </message>
    <message>
        <source>Its faces have no list of vertex indices.</source>
        <translation>Ihre Flächen haben keine Liste von Vertexindizes.</translation>
    </message>
    <message>
        <source>the file is cut off where a number should be.</source>
        <translation>Die Datei ist abgeschnitten, wo eine Zahl stehen sollte.</translation>
    </message>
    <message>
        <source>a number is missing.</source>
        <translation>Eine Zahl fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number in range.</source>
        <translation>„%1“ ist keine ganze Zahl im gültigen Bereich.</translation>
    </message>
    <message>
        <source>It is over the limit of %1 nodes and instances.</source>
        <translation>Die Datei liegt über der Grenze von %1 Knoten und Instanzen.</translation>
    </message>
    <message>
        <source>Its nodes are nested deeper than the limit of %1, or in a cycle.</source>
        <translation>Ihre Knoten sind tiefer als die Grenze von %1 oder im Kreis verschachtelt.</translation>
    </message>
    <message>
        <source>The transform of the node &quot;%1&quot; is not finite.</source>
        <translation>Die Transformation des Knotens „%1“ ist nicht endlich.</translation>
    </message>
    <message>
        <source>With its instances it is over the limit of %1 triangles.</source>
        <translation>Mit ihren Instanzen liegt die Datei über der Grenze von %1 Dreiecken.</translation>
    </message>
    <message>
        <source>longer than zero</source>
        <translation>ein Vektor, der länger als null ist</translation>
    </message>
    <message>
        <source>a list of at most %1 lights</source>
        <translation>eine Liste von höchstens %1 Lichtern</translation>
    </message>
    <message>
        <source>Quad</source>
        <translation>Viereck</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>Würfel</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Kugel</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>It is a Git LFS pointer, not the model. Run &quot;git lfs pull&quot; to fetch the model.</source>
        <translation>Es ist ein Git-LFS-Zeiger, nicht das Modell. Holen Sie das Modell mit „git lfs pull“.</translation>
    </message>
    <message>
        <source>It is an HTML web page, not a model. The download may have failed.</source>
        <translation>Es ist eine HTML-Webseite, kein Modell. Womöglich ist der Download fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is cut off: its header counts %1 triangles, but it holds %2.</source>
        <translation>Die Datei ist abgeschnitten: Ihr Kopf zählt %1 Dreiecke, aber sie enthält %2.</translation>
    </message>
    <message>
        <source>The header counts %1 triangles, but the file holds %2. All were read.</source>
        <translation>Der Kopf zählt %1 Dreiecke, aber die Datei enthält %2. Alle wurden gelesen.</translation>
    </message>
    <message>
        <source>The file has no &quot;endsolid&quot;, so it may be cut off.</source>
        <translation>Die Datei hat kein „endsolid“ und ist womöglich abgeschnitten.</translation>
    </message>
    <message>
        <source>The reader returned damaged data.</source>
        <translation>Der Leser hat beschädigte Daten geliefert.</translation>
    </message>
    <message>
        <source>Facetry needs OpenGL 3.3, which this display does not offer. Update the graphics driver, or install Mesa&apos;s software renderer.</source>
        <translation>Facetry braucht OpenGL 3.3, das dieses Display nicht bietet. Aktualisieren Sie den Grafiktreiber oder installieren Sie Mesas Software-Renderer.</translation>
    </message>
    <message>
        <source>A shader failed to compile or link (%1):
%2</source>
        <translation>Ein Shader ließ sich nicht kompilieren oder linken (%1):
%2</translation>
    </message>
    <message>
        <source>The graphics card has no room for a picture of %1 by %2.</source>
        <translation>Die Grafikkarte hat keinen Platz für ein Bild von %1 mal %2.</translation>
    </message>
    <message>
        <source>The graphics card ran out of memory.</source>
        <translation>Der Speicher der Grafikkarte ist voll.</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; is larger than the graphics card allows, and is shown scaled down to %2 by %3.</source>
        <translation>Die Textur „%1“ ist größer, als die Grafikkarte erlaubt, und wird auf %2 mal %3 verkleinert gezeigt.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>Licht %1</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Himmel</translation>
    </message>
    <message>
        <source>Left rim</source>
        <translation>Kante links</translation>
    </message>
    <message>
        <source>Right rim</source>
        <translation>Kante rechts</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Aufheller</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>Magenta</translation>
    </message>
    <message>
        <source>Cyan</source>
        <translation>Cyan</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Hauptlicht</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Gegenlicht</translation>
    </message>
    <message>
        <source>Too few triangles were left for these meshes, so they were removed: %1</source>
        <translation>Für diese Meshes blieben zu wenige Dreiecke, daher wurden sie entfernt: %1</translation>
    </message>
    <message>
        <source>These meshes have no vertex colours to take weights from: %1</source>
        <translation>Diese Meshes haben keine Vertexfarben, aus denen Gewichte kommen könnten: %1</translation>
    </message>
    <message>
        <source>These meshes have no such UV set to take weights from: %1</source>
        <translation>Diese Meshes haben keinen solchen UV-Satz, aus dem Gewichte kommen könnten: %1</translation>
    </message>
    <message>
        <source>Unlit</source>
        <translation>Ohne Licht</translation>
    </message>
    <message>
        <source>Shows the colours and textures as they are, with no light at all.</source>
        <translation>Zeigt Farben und Texturen, wie sie sind, ganz ohne Licht.</translation>
    </message>
    <message>
        <source>Flat triangle</source>
        <translation>Flach je Dreieck</translation>
    </message>
    <message>
        <source>Lights each triangle once, at its centre, so each has one shade.</source>
        <translation>Beleuchtet jedes Dreieck einmal in seiner Mitte, sodass es einen Ton hat.</translation>
    </message>
    <message>
        <source>Flat polygon</source>
        <translation>Flach je Polygon</translation>
    </message>
    <message>
        <source>Lights each quad or n-gon once, so no diagonal shows across it.</source>
        <translation>Beleuchtet jedes Vier- oder n-Eck einmal, sodass keine Diagonale sichtbar ist.</translation>
    </message>
    <message>
        <source>Gouraud</source>
        <translation>Gouraud</translation>
    </message>
    <message>
        <source>Lights the vertices and fades between them, so highlights cling to corners.</source>
        <translation>Beleuchtet die Vertices und blendet dazwischen über; Glanzlichter haften an Ecken.</translation>
    </message>
    <message>
        <source>Lambert</source>
        <translation>Lambert</translation>
    </message>
    <message>
        <source>Lights every pixel by how squarely it faces the light, with no highlight.</source>
        <translation>Beleuchtet jedes Pixel danach, wie direkt es zum Licht zeigt, ohne Glanzlicht.</translation>
    </message>
    <message>
        <source>Phong</source>
        <translation>Phong</translation>
    </message>
    <message>
        <source>Adds a highlight where the reflected light points at the eye.</source>
        <translation>Setzt ein Glanzlicht, wo das gespiegelte Licht zum Auge zeigt.</translation>
    </message>
    <message>
        <source>Blinn-Phong</source>
        <translation>Blinn-Phong</translation>
    </message>
    <message>
        <source>Adds a highlight where the surface faces halfway between light and eye.</source>
        <translation>Setzt ein Glanzlicht, wo die Fläche mitten zwischen Licht und Auge zeigt.</translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation>Ableitung</translation>
    </message>
    <message>
        <source>Finds each face&apos;s slope from neighbouring pixels: flat facets that still glint.</source>
        <translation>Bestimmt die Neigung jeder Fläche aus Nachbarpixeln: flache Facetten, die glänzen.</translation>
    </message>
    <message>
        <source>Blended</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>Mixes soft and faceted normals, by the blend and by what you paint.</source>
        <translation>Mischt weiche und facettierte Normalen, nach Mischung und Bemalung.</translation>
    </message>
    <message>
        <source>Neon</source>
        <translation>Neon</translation>
    </message>
    <message>
        <source>Colours each pixel by its distance to the nearest edge.</source>
        <translation>Färbt jedes Pixel nach seinem Abstand zur nächsten Kante.</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Shows the painted weights, from purple (soft) to yellow (faceted).</source>
        <translation>Zeigt die gemalten Gewichte, von Violett (weich) bis Gelb (facettiert).</translation>
    </message>
    <message>
        <source>UV</source>
        <translation>UV</translation>
    </message>
    <message>
        <source>Wraps a checker round the model to show stretching and seams.</source>
        <translation>Legt ein Schachbrett um das Modell, um Dehnung und Nähte zu zeigen.</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>Gras</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>Sand</translation>
    </message>
    <message>
        <source>Cliff</source>
        <translation>Klippe</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Schnee</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Erde</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>Rinde</translation>
    </message>
    <message>
        <source>Needles</source>
        <translation>Nadeln</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Laub</translation>
    </message>
    <message>
        <source>Blossom</source>
        <translation>Blüten</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>Plaster</source>
        <translation>Putz</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Dach</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>Wolke</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>Insel</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Meer</translation>
    </message>
    <message>
        <source>Lighthouse</source>
        <translation>Leuchtturm</translation>
    </message>
    <message>
        <source>Pines</source>
        <translation>Kiefern</translation>
    </message>
    <message>
        <source>Pine</source>
        <translation>Kiefer</translation>
    </message>
    <message>
        <source>Maples</source>
        <translation>Ahorne</translation>
    </message>
    <message>
        <source>Maple</source>
        <translation>Ahorn</translation>
    </message>
    <message>
        <source>Cherry trees</source>
        <translation>Kirschbäume</translation>
    </message>
    <message>
        <source>Cherry tree</source>
        <translation>Kirschbaum</translation>
    </message>
    <message>
        <source>Rocks</source>
        <translation>Felsen</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>Fels</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>%1 is the model that you opened, and Facetry never overwrites that. Choose another name.</source>
        <translation>%1 ist das geöffnete Modell, und das überschreibt Facetry nie. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Models and documents</source>
        <translation>Modelle und Dokumente</translation>
    </message>
    <message>
        <source>Facetry documents</source>
        <translation>Facetry-Dokumente</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>This file has lights of its own. Choose them under Rigs in the Lights panel.</source>
        <translation>Diese Datei hat eigene Lichter. Wählen Sie sie unter Vorlagen im Bereich Lichter.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 wird geschrieben</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Facetry did not close normally. Unsaved work on &quot;%1&quot; was kept, from %2.</source>
        <translation>Facetry wurde nicht normal beendet. Ungespeicherte Arbeit an „%1“ vom %2 wurde aufbewahrt.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Umkreisen</translation>
    </message>
    <message>
        <source>Drag, middle-drag or Alt+drag</source>
        <translation>Ziehen, mit mittlerer Taste ziehen oder Alt+Ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Right-drag or Shift+middle-drag</source>
        <translation>Mit rechter Taste oder Umschalt+mittlerer Taste ziehen</translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation>Zum Zeiger zoomen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klicken</translation>
    </message>
    <message>
        <source>Paint the other way</source>
        <translation>Umgekehrt malen</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Strg+Ziehen</translation>
    </message>
    <message>
        <source>Blur</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Cancel a stroke</source>
        <translation>Einen Strich abbrechen</translation>
    </message>
    <message>
        <source>Compare the classic ways of shading a model, paint where it is faceted and where soft, and export that look to any engine.</source>
        <translation>Vergleichen Sie die klassischen Schattierungsarten eines Modells, malen Sie, wo es facettiert und wo es weich ist, und exportieren Sie diesen Look in jede Engine.</translation>
    </message>
    <message>
        <source>The German and Japanese texts are machine-translated.</source>
        <translation>Die deutschen und japanischen Texte sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>Licht entfernen</translation>
    </message>
    <message>
        <source>Switch Light</source>
        <translation>Licht schalten</translation>
    </message>
    <message>
        <source>Add Light</source>
        <translation>Licht hinzufügen</translation>
    </message>
    <message>
        <source>Change Rig</source>
        <translation>Lichtvorlage ändern</translation>
    </message>
    <message>
        <source>Studio</source>
        <translation>Studio</translation>
    </message>
    <message>
        <source>Rim</source>
        <translation>Kantenlicht</translation>
    </message>
    <message>
        <source>Neon Night</source>
        <translation>Neonnacht</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>A file is still being written.</source>
        <translation>Eine Datei wird noch geschrieben.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Same as the scene</source>
        <translation>Wie die Szene</translation>
    </message>
    <message>
        <source>Set Map</source>
        <translation>Map setzen</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>Material %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Triangles: %1</source>
        <translation>Dreiecke: %1</translation>
    </message>
    <message>
        <source>From %1 triangles to %2.</source>
        <translation>Von %1 Dreiecken auf %2.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Add Shape</source>
        <translation>Form hinzufügen</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>Nichts.</translation>
    </message>
    <message>
        <source>Load Look</source>
        <translation>Look laden</translation>
    </message>
    <message>
        <source>Copied the view to the clipboard.</source>
        <translation>Die Ansicht wurde in die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>Look files</source>
        <translation>Look-Dateien</translation>
    </message>
    <message>
        <source>Save Look</source>
        <translation>Look speichern</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>%1 already exists. Choose it by its full name to replace it.</source>
        <translation>%1 gibt es schon. Wählen Sie die Datei mit ihrem vollen Namen, um sie zu ersetzen.</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>Ohne Namen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Show or Hide</source>
        <translation>Ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Alles einblenden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Faces %1   Triangles %2   Vertices %3</source>
        <translation>Flächen %1   Dreiecke %2   Vertices %3</translation>
    </message>
    <message>
        <source>How long the last frame took to draw</source>
        <translation>Wie lange das Zeichnen des letzten Bildes dauerte</translation>
    </message>
    <message>
        <source>Drag on the model to paint, beside it to orbit. Ctrl inverts, Shift blurs, [ and ] resize.</source>
        <translation>Auf dem Modell ziehen malt, daneben dreht. Strg kehrt um, Umschalt glättet, [ und ] ändern die Größe.</translation>
    </message>
    <message>
        <source>Click a picture to choose its mode. Drag to orbit them all.</source>
        <translation>Ein Klick auf ein Bild wählt dessen Modus. Ziehen dreht alle.</translation>
    </message>
    <message>
        <source>Move Light</source>
        <translation>Licht bewegen</translation>
    </message>
    <message>
        <source>Drop a model here, or choose File &gt; Open.</source>
        <translation>Legen Sie hier ein Modell ab oder wählen Sie Datei &gt; Öffnen.</translation>
    </message>
    <message>
        <source>0 soft</source>
        <translation>0 weich</translation>
    </message>
    <message>
        <source>faceted 1</source>
        <translation>facettiert 1</translation>
    </message>
    <message>
        <source>Which of a glTF file&apos;s scenes to show, by its name or its number from 0.</source>
        <translation>Welche Szene einer glTF-Datei gezeigt wird, mit Name oder Nummer ab 0.</translation>
    </message>
    <message>
        <source>Where the raw weights go: uv, red or none. By default a painted or blended mesh gets a UV set.</source>
        <translation>Wohin die rohen Gewichte kommen: uv, red oder none. Ein bemaltes oder gemischtes Mesh erhält sonst einen UV-Satz.</translation>
    </message>
    <message>
        <source>The pose is written as a still model, without skins, morph targets or clips.</source>
        <translation>Die Pose wird als starres Modell geschrieben, ohne Skins, Morph-Ziele oder Clips.</translation>
    </message>
    <message>
        <source>%1 (%2 s)</source>
        <translation>%1 (%2 s)</translation>
    </message>
    <message>
        <source>Prints the counts, bounds, weights, textures and rig of a model.</source>
        <translation>Gibt Anzahlen, Ausdehnung, Gewichte, Texturen und Rig eines Modells aus.</translation>
    </message>
    <message>
        <source>Pose the model in this clip, given by its name or its number from 0.</source>
        <translation>Das Modell in diesem Clip posieren, angegeben mit Name oder Nummer ab 0.</translation>
    </message>
    <message>
        <source>The moment of the clip. The default is 0.</source>
        <translation>Der Zeitpunkt im Clip. Vorgabe ist 0.</translation>
    </message>
    <message>
        <source>--time needs a number of seconds, 0 or more.</source>
        <translation>--time braucht eine Zahl von Sekunden, 0 oder mehr.</translation>
    </message>
    <message>
        <source>There is no clip &quot;%1&quot;. The model has no clips.</source>
        <translation>Es gibt keinen Clip „%1“. Das Modell hat keine Clips.</translation>
    </message>
    <message>
        <source>There is no clip &quot;%1&quot;. The model has:</source>
        <translation>Es gibt keinen Clip „%1“. Das Modell hat:</translation>
    </message>
    <message>
        <source>This vertex data is left out: %1</source>
        <translation>Diese Vertexdaten werden weggelassen: %1</translation>
    </message>
    <message>
        <source>An edit removed this vertex data: %1</source>
        <translation>Eine Bearbeitung hat diese Vertexdaten entfernt: %1</translation>
    </message>
    <message>
        <source>Only the scene that is shown is written.</source>
        <translation>Nur die gezeigte Szene wird geschrieben.</translation>
    </message>
    <message>
        <source>These parts of an imported file are left out: %1</source>
        <translation>Diese Teile einer importierten Datei werden weggelassen: %1</translation>
    </message>
    <message>
        <source>These clips have nothing left to move, and are left out: %1</source>
        <translation>Diese Clips haben nichts mehr zu bewegen und werden weggelassen: %1</translation>
    </message>
    <message>
        <source>These extensions are kept as they were, and may refer to things that edits have moved: %1</source>
        <translation>Diese Erweiterungen bleiben unverändert und verweisen womöglich auf Dinge, die Bearbeitungen verschoben haben: %1</translation>
    </message>
    <message>
        <source>Metal and roughness become specular and gloss.</source>
        <translation>Metall und Rauheit werden zu Spiegelung und Glanz.</translation>
    </message>
    <message>
        <source>This format cannot say that a face is single-sided.</source>
        <translation>Dieses Format kann nicht angeben, dass eine Fläche einseitig ist.</translation>
    </message>
    <message>
        <source>Missing textures keep their file names, but are not in the export.</source>
        <translation>Fehlende Texturen behalten ihre Dateinamen, sind aber nicht im Export.</translation>
    </message>
    <message>
        <source>%1 are left out.</source>
        <translation>%1 werden weggelassen.</translation>
    </message>
    <message>
        <source>A gloss map takes the place of a metal and roughness map.</source>
        <translation>Eine Glanz-Map ersetzt eine Metall- und Rauheits-Map.</translation>
    </message>
    <message>
        <source>It describes far more data than it holds. Its counts are out of range.</source>
        <translation>Sie beschreibt weit mehr Daten, als sie enthält. Ihre Anzahlen liegen außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>The %1 data of %2 is damaged, or of a version that cannot be read.</source>
        <translation>Die %1-Daten von %2 sind beschädigt oder in einer Version, die nicht gelesen werden kann.</translation>
    </message>
    <message>
        <source>Its data file &quot;%1&quot; was not found.</source>
        <translation>Ihre Datendatei „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>%1 is out of range: its data is damaged or cut off.</source>
        <translation>%1 liegt außerhalb des Bereichs: Die Daten sind beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>Some nodes have several parents, which glTF forbids. Each was kept under its first.</source>
        <translation>Manche Knoten haben mehrere Eltern, was glTF verbietet. Jeder blieb unter dem ersten.</translation>
    </message>
    <message>
        <source>%1 is not valid glTF.</source>
        <translation>%1 ist kein gültiges glTF.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>The required glTF extension %1 is not shown. A glTF export keeps it.</source>
        <translation>Die erforderliche glTF-Erweiterung %1 wird nicht angezeigt. Ein glTF-Export behält sie.</translation>
    </message>
    <message>
        <source>The extras of its %1 were skipped.</source>
        <translation>Die Extras ihrer %1 wurden übersprungen.</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot; has more numbers than glTF allows. The rest were skipped.</source>
        <translation>%1 von „%2“ hat mehr Zahlen, als glTF erlaubt. Der Rest wurde übersprungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has vertices that make no whole face. They were skipped.</source>
        <translation>„%1“ hat Vertices, die keine ganze Fläche bilden. Sie wurden übersprungen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an out-of-range index: %2, with %3 vertices.</source>
        <translation>„%1“ hat einen Index außerhalb des Bereichs: %2, bei %3 Vertices.</translation>
    </message>
    <message>
        <source>Values of %1 in &quot;%2&quot; that are not finite were set to zero.</source>
        <translation>Werte von %1 in „%2“, die nicht endlich sind, wurden auf null gesetzt.</translation>
    </message>
    <message>
        <source>KTX2 images cannot be decoded. A glTF export keeps it.</source>
        <translation>KTX2-Bilder können nicht dekodiert werden. Ein glTF-Export behält es.</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be shown: %2</source>
        <translation>Die Textur „%1“ kann nicht angezeigt werden: %2</translation>
    </message>
    <message>
        <source>There is no scene &quot;%1&quot;. The model has:</source>
        <translation>Es gibt keine Szene „%1“. Das Modell hat:</translation>
    </message>
    <message>
        <source>Diffuse maps</source>
        <translation>Diffus-Maps</translation>
    </message>
    <message>
        <source>Specular maps</source>
        <translation>Spiegelungs-Maps</translation>
    </message>
    <message>
        <source>Gloss maps</source>
        <translation>Glanz-Maps</translation>
    </message>
    <message>
        <source>Emissive maps</source>
        <translation>Emissions-Maps</translation>
    </message>
    <message>
        <source>Normal maps</source>
        <translation>Normal-Maps</translation>
    </message>
    <message>
        <source>Occlusion maps</source>
        <translation>Verdeckungs-Maps</translation>
    </message>
    <message>
        <source>Metal and roughness maps</source>
        <translation>Metall- und Rauheits-Maps</translation>
    </message>
    <message>
        <source>Specular and glossiness maps</source>
        <translation>Spiegelungs- und Glanz-Maps</translation>
    </message>
    <message>
        <source>Change Scene</source>
        <translation>Szene wechseln</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>Szene %1</translation>
    </message>
    <message>
        <source>This mesh follows its joints. Move those, or a node above them.</source>
        <translation>Dieses Mesh folgt seinen Gelenken. Bewegen Sie diese oder einen Knoten darüber.</translation>
    </message>
    <message>
        <source>Joints that the rig still needs were kept.</source>
        <translation>Gelenke, die das Rig noch braucht, wurden behalten.</translation>
    </message>
    <message>
        <source>With --simplify, give each face one colour from the texture.</source>
        <translation>Mit --simplify jeder Fläche eine Farbe aus der Textur geben.</translation>
    </message>
    <message>
        <source>Carry the paint of a document onto the input.</source>
        <translation>Die Bemalung eines Dokuments auf die Eingabe übertragen.</translation>
    </message>
    <message>
        <source>The paint is not baked, because the mode is a flat one.</source>
        <translation>Die Bemalung wird nicht eingebacken, weil der Modus flach ist.</translation>
    </message>
    <message>
        <source>The paint is not baked, because it is switched off.</source>
        <translation>Die Bemalung wird nicht eingebacken, weil sie ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>--paint-from needs a .facetry document, and %1 is none.</source>
        <translation>--paint-from braucht ein .facetry-Dokument, und %1 ist keines.</translation>
    </message>
    <message>
        <source>%1 has no paint.</source>
        <translation>%1 hat keine Bemalung.</translation>
    </message>
    <message>
        <source>Bad --paint %1: %2</source>
        <translation>Ungültiges --paint %1: %2</translation>
    </message>
    <message>
        <source>Give both at=X:Y:Z and radius=R, or neither.</source>
        <translation>Geben Sie at=X:Y:Z und radius=R beide an oder keines.</translation>
    </message>
    <message>
        <source>No mesh is under a node of that name.</source>
        <translation>Unter einem Knoten dieses Namens liegt kein Netz.</translation>
    </message>
    <message>
        <source>No corner matches it.</source>
        <translation>Keine Ecke passt dazu.</translation>
    </message>
    <message>
        <source>%1 is a document, not a model.</source>
        <translation>%1 ist ein Dokument, kein Modell.</translation>
    </message>
    <message>
        <source>%1% of the corners are new or have moved. Their paint is approximated from the nearest surface.</source>
        <translation>%1 % der Ecken sind neu oder verschoben. Ihre Bemalung ist von der nächsten Oberfläche angenähert.</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>Mehrere auswählen</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Strg+Klick</translation>
    </message>
    <message>
        <source>Take an edge loop</source>
        <translation>Einen Kantenzug nehmen</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>%1 is still being written.</source>
        <translation>%1 wird noch geschrieben.</translation>
    </message>
    <message>
        <source>Reload From</source>
        <translation>Neu laden aus</translation>
    </message>
    <message>
        <source>Reloaded %1</source>
        <translation>%1 neu geladen</translation>
    </message>
    <message>
        <source>The model was not reloaded. %1</source>
        <translation>Das Modell wurde nicht neu geladen. %1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Painting only: %1</source>
        <translation>Bemalt wird nur: %1</translation>
    </message>
    <message>
        <source>Unpainted</source>
        <translation>Unbemalt</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Weich</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Hart</translation>
    </message>
    <message>
        <source>Sharp edge</source>
        <translation>Scharfe Kante</translation>
    </message>
    <message>
        <source>An export has more vertices where its normals are split</source>
        <translation>Ein Export hat mehr Vertices, wo seine Normalen geteilt sind</translation>
    </message>
    <message>
        <source>%1 (%2 exported)</source>
        <translation>%1 (%2 exportiert)</translation>
    </message>
    <message>
        <source>Click or drag along edges, double-click for a loop. Harden marks them sharp, Soften smooth.</source>
        <translation>Kanten anklicken oder entlangziehen, Doppelklick für einen Kantenzug. Hart markiert scharf, Weich glatt.</translation>
    </message>
    <message>
        <source>Click to fill what is lit up. Ctrl+click selects, and a selection confines the paint.</source>
        <translation>Ein Klick füllt das Hervorgehobene. Strg+Klick wählt aus, und eine Auswahl grenzt die Bemalung ein.</translation>
    </message>
    <message>
        <source>Which model of a zip archive to open, by its path in there or its number from 0.</source>
        <translation>Welches Modell eines Zip-Archivs geöffnet wird, nach seinem Pfad darin oder seiner Nummer ab 0.</translation>
    </message>
    <message>
        <source>These parts of the file are not evaluated: %1</source>
        <translation>Diese Teile der Datei werden nicht ausgewertet: %1</translation>
    </message>
    <message>
        <source>Object %1</source>
        <translation>Objekt %1</translation>
    </message>
    <message>
        <source>This data of the source is left out: %1</source>
        <translation>Diese Daten der Quelle entfallen: %1</translation>
    </message>
    <message>
        <source>There is paint under a normal map. If the map was baked from a high-poly model, it bends the painted normals twice: %1</source>
        <translation>Unter einer Normal-Map wurde gemalt. Stammt die Map von einem High-Poly-Modell, neigt sie die gemalten Normalen doppelt: %1</translation>
    </message>
    <message>
        <source>Big-endian FBX files cannot be read. Export it again.</source>
        <translation>Big-Endian-FBX-Dateien können nicht gelesen werden. Bitte neu exportieren.</translation>
    </message>
    <message>
        <source>Its compressed arrays are larger than the limit for a file of its size.</source>
        <translation>Die komprimierten Felder überschreiten die Grenze für eine Datei dieser Größe.</translation>
    </message>
    <message>
        <source>It is over the 4 GB that this format can hold.</source>
        <translation>Die Datei überschreitet die 4 GB, die dieses Format fasst.</translation>
    </message>
    <message>
        <source>constraints</source>
        <translation>Constraints</translation>
    </message>
    <message>
        <source>curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>geometry caches</source>
        <translation>Geometrie-Caches</translation>
    </message>
    <message>
        <source>texture layers after the first</source>
        <translation>Texturebenen nach der ersten</translation>
    </message>
    <message>
        <source>the animation of version 6</source>
        <translation>die Animation der Version 6</translation>
    </message>
    <message>
        <source>Its animation is longer than the limit for a file of its size.</source>
        <translation>Die Animation überschreitet die Grenze für eine Datei dieser Größe.</translation>
    </message>
    <message>
        <source>Textures for this are not read: %1</source>
        <translation>Texturen hierfür werden nicht gelesen: %1</translation>
    </message>
    <message>
        <source>Dual-quaternion skinning is read as linear.</source>
        <translation>Dual-Quaternion-Skinning wird als lineares gelesen.</translation>
    </message>
    <message>
        <source>Its blend shapes are larger than the limit for a file of its size.</source>
        <translation>Die Blendshapes überschreiten die Grenze für eine Datei dieser Größe.</translation>
    </message>
    <message>
        <source>FBX files older than version 6 cannot be read. Export it again.</source>
        <translation>FBX-Dateien vor Version 6 können nicht gelesen werden. Bitte neu exportieren.</translation>
    </message>
    <message>
        <source>animation layers after the first</source>
        <translation>Animationsebenen nach der ersten</translation>
    </message>
    <message>
        <source>the animation of %1</source>
        <translation>die Animation von %1</translation>
    </message>
    <message>
        <source>Of DDS, only BC1 to BC3 and plain pixels can be read, not %1.</source>
        <translation>Von DDS können nur BC1 bis BC3 und unkomprimierte Pixel gelesen werden, nicht %1.</translation>
    </message>
    <message>
        <source>It is not a whole .hdr or .exr picture.</source>
        <translation>Es ist kein vollständiges .hdr- oder .exr-Bild.</translation>
    </message>
    <message>
        <source>The archive holds no model that can be read.</source>
        <translation>Das Archiv enthält kein lesbares Modell.</translation>
    </message>
    <message>
        <source>The archive has no &quot;%1&quot;.</source>
        <translation>Das Archiv enthält „%1“ nicht.</translation>
    </message>
    <message>
        <source>Of the models in the archive, %1 was taken. The others are: %2</source>
        <translation>Von den Modellen im Archiv wurde %1 genommen. Die anderen sind: %2</translation>
    </message>
    <message>
        <source>Gaussian splats are shown as coloured points.</source>
        <translation>Gaussian Splats werden als farbige Punkte gezeigt.</translation>
    </message>
    <message>
        <source>a point is cut off.</source>
        <translation>ein Punkt ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The zip archive is damaged or cut off.</source>
        <translation>Das Zip-Archiv ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>It is over the limit of %1 files.</source>
        <translation>Die Grenze von %1 Dateien ist überschritten.</translation>
    </message>
    <message>
        <source>It has a password. Unpack it first.</source>
        <translation>Das Archiv hat ein Passwort. Bitte zuerst entpacken.</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit for a file of its size. Unpack it first.</source>
        <translation>Entpackt überschreitet das Archiv die Grenze für eine Datei dieser Größe. Bitte zuerst entpacken.</translation>
    </message>
    <message>
        <source>It is a %1 file, which Facetry does not read. Export it as one of these: %2</source>
        <translation>Es ist eine %1-Datei, die Facetry nicht liest. Bitte in einem dieser Formate exportieren: %2</translation>
    </message>
    <message>
        <source>Reflectance maps</source>
        <translation>Reflexions-Maps</translation>
    </message>
    <message>
        <source>Reflection colour maps</source>
        <translation>Reflexionsfarben-Maps</translation>
    </message>
    <message>
        <source>Clearcoat maps</source>
        <translation>Klarlack-Maps</translation>
    </message>
    <message>
        <source>Clearcoat roughness maps</source>
        <translation>Lackrauheits-Maps</translation>
    </message>
    <message>
        <source>Clearcoat normal maps</source>
        <translation>Klarlack-Normal-Maps</translation>
    </message>
    <message>
        <source>Transmission maps</source>
        <translation>Transmissions-Maps</translation>
    </message>
    <message>
        <source>PBR</source>
        <translation>PBR</translation>
    </message>
    <message>
        <source>Shows what a game engine will: metal, roughness and reflections.</source>
        <translation>Zeigt, was eine Spiel-Engine zeigen wird: Metall, Rauheit und Spiegelungen.</translation>
    </message>
    <message>
        <source>The archive holds several models. Which one do you want?</source>
        <translation>Das Archiv enthält mehrere Modelle. Welches soll geöffnet werden?</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Rest pose</source>
        <translation>Ruhepose</translation>
    </message>
    <message>
        <source>Clip %1</source>
        <translation>Clip %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>Tageslicht</translation>
    </message>
    <message>
        <source>Sunset</source>
        <translation>Sonnenuntergang</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Aus einer Datei …</translation>
    </message>
    <message>
        <source>A look file, or one of: %1. It goes over the input&apos;s own look, and the flags go over both.</source>
        <translation>Eine Look-Datei oder einer von: %1. Sie geht über den eigenen Look der Eingabe, und die Optionen über beide.</translation>
    </message>
    <message>
        <source>Draw N frames of a whole turn, a whole clip or both, into a .gif, .mp4, .webm or frame-%03d.png.</source>
        <translation>Zeichnet N Bilder einer ganzen Drehung, eines ganzen Clips oder von beidem, in .gif, .mp4, .webm oder frame-%03d.png.</translation>
    </message>
    <message>
        <source>Turn the model once.</source>
        <translation>Dreht das Modell einmal.</translation>
    </message>
    <message>
        <source>How many frames are shown in a second. The default is 30.</source>
        <translation>Wie viele Bilder pro Sekunde gezeigt werden. Standard ist 30.</translation>
    </message>
    <message>
        <source>Print the share that is done after each frame.</source>
        <translation>Gibt nach jedem Bild den fertigen Anteil aus.</translation>
    </message>
    <message>
        <source>--frames needs a whole number from 1 to %1.</source>
        <translation>--frames braucht eine ganze Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>--fps needs a number from 1 to %1.</source>
        <translation>--fps braucht eine Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>Several frames need a .gif, .mp4 or .webm file, or a name such as frame-%03d.png.</source>
        <translation>Mehrere Bilder brauchen eine .gif-, .mp4- oder .webm-Datei oder einen Namen wie frame-%03d.png.</translation>
    </message>
    <message>
        <source>--all-modes draws one picture, not several frames.</source>
        <translation>--all-modes zeichnet ein Bild, nicht mehrere.</translation>
    </message>
    <message>
        <source>Draws a model into an image file, or an animation.</source>
        <translation>Zeichnet ein Modell in eine Bilddatei oder eine Animation.</translation>
    </message>
    <message>
        <source>Opens a model, several or a folder in a window. Without a window:

  facetry render  INPUT -o OUT.png   draws a picture
  facetry info    INPUT              prints counts and bounds
  facetry convert INPUT -o OUT.EXT   exports, with the look baked in

Each has its own --help.</source>
        <translation>Öffnet ein Modell, mehrere oder einen Ordner in einem Fenster. Ohne Fenster:

  facetry render  INPUT -o OUT.png   zeichnet ein Bild
  facetry info    INPUT              gibt Anzahlen und Grenzen aus
  facetry convert INPUT -o OUT.EXT   exportiert mit eingebackenem Look

Jeder Befehl hat sein eigenes --help.</translation>
    </message>
    <message>
        <source>Toon and matcap shading need a shader, and are left out.</source>
        <translation>Toon- und Matcap-Schattierung brauchen einen Shader und werden weggelassen.</translation>
    </message>
    <message>
        <source>Video needs ffmpeg, which is not installed. GIF and PNG frames work without it.</source>
        <translation>Video braucht ffmpeg, das nicht installiert ist. GIF und PNG-Einzelbilder gehen auch ohne.</translation>
    </message>
    <message>
        <source>The helper process failed: %1</source>
        <translation>Der Hilfsprozess ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Toon</source>
        <translation>Toon</translation>
    </message>
    <message>
        <source>Cuts the light into a few bands, and adds a rim and an outline.</source>
        <translation>Teilt das Licht in wenige Stufen und fügt Kantenlicht und Kontur hinzu.</translation>
    </message>
    <message>
        <source>Matcap</source>
        <translation>Matcap</translation>
    </message>
    <message>
        <source>Takes each colour from a picture of a ball, which shows the form alone.</source>
        <translation>Nimmt jede Farbe aus dem Bild einer Kugel und zeigt so allein die Form.</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>There are no models in %1.</source>
        <translation>In %1 gibt es keine Modelle.</translation>
    </message>
    <message>
        <source>Replace %1 and the frames after it?</source>
        <translation>%1 und die folgenden Bilder ersetzen?</translation>
    </message>
    <message>
        <source>Numeric keypad</source>
        <translation>Ziffernblock</translation>
    </message>
    <message>
        <source>Golden hour</source>
        <translation>Goldene Stunde</translation>
    </message>
    <message>
        <source>Clay</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Neon night</source>
        <translation>Neonnacht</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Built with Qt %1 (LGPL 3), Assimp, GLM, meshoptimizer, Draco, Embree, OpenEXR, giflib, libzip, squish, fast_float and stb.</source>
        <translation>Freie Software unter der MIT-Lizenz. Erstellt mit Qt %1 (LGPL 3), Assimp, GLM, meshoptimizer, Draco, Embree, OpenEXR, giflib, libzip, squish, fast_float und stb.</translation>
    </message>
    <message>
        <source>Wax</source>
        <translation>Wachs</translation>
    </message>
    <message>
        <source>Jade</source>
        <translation>Jade</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>Chrom</translation>
    </message>
    <message>
        <source>The size of the selection, or of everything, along X, Y and Z</source>
        <translation>Die Größe der Auswahl oder von allem, entlang X, Y und Z</translation>
    </message>
    <message>
        <source>Click two points to measure. They snap to corners.</source>
        <translation>Zum Messen zwei Punkte anklicken. Sie rasten an Ecken ein.</translation>
    </message>
    <message>
        <source>Drag the grip to move the cut. Click it for the next axis.</source>
        <translation>Den Griff ziehen, um den Schnitt zu verschieben. Ein Klick wählt die nächste Achse.</translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, scroll to zoom. Keys 1 to 0 switch the mode.</source>
        <translation>Ziehen dreht, Rechtsziehen verschiebt, das Rad zoomt. 1 bis 0 wechseln den Modus.</translation>
    </message>
    <message>
        <source>One of: %1. Then any of ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A. May be repeated.</source>
        <translation>Eines von: %1. Danach beliebig ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>%1 holds only the shape: no baked normals, colours or textures.</source>
        <translation>%1 enthält nur die Form: keine gebackenen Normalen, Farben oder Texturen.</translation>
    </message>
    <message>
        <source>This format has no normals to shade with.</source>
        <translation>Dieses Format hat keine Normalen zum Schattieren.</translation>
    </message>
    <message>
        <source>The normals are the model&apos;s own.</source>
        <translation>Die Normalen sind die des Modells.</translation>
    </message>
    <message>
        <source>The normals are the model&apos;s own, with your paint.</source>
        <translation>Die Normalen sind die des Modells, mit Ihrer Bemalung.</translation>
    </message>
    <message>
        <source>The normals are those of the %1 mode.</source>
        <translation>Die Normalen sind die des Modus %1.</translation>
    </message>
    <message>
        <source>Materials with a mode of their own get that.</source>
        <translation>Materialien mit eigenem Modus erhalten diesen.</translation>
    </message>
    <message>
        <source>Shows the normal as a colour: X is red, Y green and Z blue.</source>
        <translation>Zeigt die Normale als Farbe: X ist rot, Y grün und Z blau.</translation>
    </message>
    <message>
        <source>%1 (%2 triangles, at X %3 Y %4 Z %5)</source>
        <translation>%1 (%2 Dreiecke, bei X %3 Y %4 Z %5)</translation>
    </message>
    <message>
        <source>These painted meshes are no longer in the model. Their paint is kept until they return: %1</source>
        <translation>Diese bemalten Meshes sind nicht mehr im Modell. Ihre Bemalung bleibt erhalten, bis sie zurückkehren: %1</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known step.</source>
        <translation>„%1“ ist kein bekannter Schritt.</translation>
    </message>
    <message>
        <source>Take Weights</source>
        <translation>Gewichte übernehmen</translation>
    </message>
    <message>
        <source>T&amp;riangulate</source>
        <translation>&amp;Triangulieren</translation>
    </message>
    <message>
        <source>Triangulate</source>
        <translation>Triangulieren</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>Even out neighbouring paint</source>
        <translation>Benachbarte Bemalung angleichen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Harden</source>
        <translation>Härter</translation>
    </message>
    <message>
        <source>Paint towards facets</source>
        <translation>In Richtung Facetten malen</translation>
    </message>
    <message>
        <source>Soften</source>
        <translation>Weicher</translation>
    </message>
    <message>
        <source>Paint towards smooth shading</source>
        <translation>In Richtung glatter Schattierung malen</translation>
    </message>
    <message>
        <source>That shading is paint now. It shows in every look, and is exported.</source>
        <translation>Diese Schattierung ist jetzt Bemalung. Sie erscheint in jedem Look und wird exportiert.</translation>
    </message>
    <message>
        <source>Isolated: Shift+H shows all</source>
        <translation>Isoliert: Umschalt+H zeigt alles</translation>
    </message>
    <message>
        <source>The model&apos;s file is missing or has changed, so this starts from the simplified mesh. Reload to start from the file.</source>
        <translation>Die Datei des Modells fehlt oder wurde geändert, daher wird vom vereinfachten Netz ausgegangen. Laden Sie neu, um von der Datei auszugehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many separate parts for an image of %2 pixels, so it keeps its old UVs.</source>
        <translation>„%1“ hat zu viele getrennte Teile für ein Bild von %2 Pixeln und behält daher seine alten UVs.</translation>
    </message>
    <message>
        <source>The old UVs could not keep the picture of &quot;%1&quot;, so its maps were drawn again, at %2 pixels.</source>
        <translation>Die alten UVs konnten das Bild von „%1“ nicht erhalten, daher wurden die Maps mit %2 Pixeln neu gezeichnet.</translation>
    </message>
    <message>
        <source>The textures of the extensions and variants of &quot;%1&quot; were not drawn again, and keep the old UVs.</source>
        <translation>Die Texturen der Erweiterungen und Varianten von „%1“ wurden nicht neu gezeichnet und behalten die alten UVs.</translation>
    </message>
    <message>
        <source>There is no texture to rebake.</source>
        <translation>Es gibt keine Textur zum Neuzeichnen.</translation>
    </message>
    <message>
        <source>Small loose parts were removed to reach the count: %1</source>
        <translation>Kleine lose Teile wurden entfernt, um die Anzahl zu erreichen: %1</translation>
    </message>
    <message>
        <source>%1 triangles are too few for this shape, so holes were closed or parts joined. Try a higher count.</source>
        <translation>%1 Dreiecke sind zu wenig für diese Form, daher wurden Löcher geschlossen oder Teile verbunden. Versuchen Sie eine höhere Anzahl.</translation>
    </message>
    <message>
        <source>There are no faces to simplify, only points or lines.</source>
        <translation>Es gibt keine Flächen zum Vereinfachen, nur Punkte oder Linien.</translation>
    </message>
    <message>
        <source>auto, never, or a size from %1 to %2</source>
        <translation>auto, never oder eine Größe von %1 bis %2</translation>
    </message>
    <message>
        <source>Bad --detail %1: %2</source>
        <translation>Ungültiges --detail %1: %2</translation>
    </message>
    <message>
        <source>With --simplify: auto keeps a mirror symmetry, x, y or z makes one, and none ignores it.</source>
        <translation>Mit --simplify: auto erhält eine Spiegelsymmetrie, x, y oder z erzeugt eine, und none ignoriert sie.</translation>
    </message>
    <message>
        <source>With --simplify: times=T as many triangles where the filters of --paint apply. May be repeated.</source>
        <translation>Mit --simplify: times=T-mal so viele Dreiecke, wo die Filter von --paint gelten. Wiederholbar.</translation>
    </message>
    <message>
        <source>With --simplify: draw the maps again on new UVs. auto, never, or their size in pixels.</source>
        <translation>Mit --simplify: die Maps auf neuen UVs neu zeichnen. auto, never oder ihre Größe in Pixeln.</translation>
    </message>
    <message>
        <source>With --face-colors: at most K colours, as one small image.</source>
        <translation>Mit --face-colors: höchstens K Farben, als ein kleines Bild.</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 benötigt --%2.</translation>
    </message>
    <message>
        <source>--palette needs a whole number from 1 to %1.</source>
        <translation>--palette benötigt eine ganze Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>Drag on the model to mark it, beside it to orbit. The count stays the same.</source>
        <translation>Auf dem Modell ziehen markiert, daneben ziehen dreht. Die Anzahl bleibt gleich.</translation>
    </message>
    <message>
        <source>Drag the count. You can orbit, switch looks and play a clip meanwhile.</source>
        <translation>Ziehen Sie die Anzahl. Dabei können Sie drehen, Looks wechseln und einen Clip abspielen.</translation>
    </message>
    <message>
        <source>The alpha of vertex colours is left out.</source>
        <translation>Das Alpha der Vertexfarben fällt weg.</translation>
    </message>
    <message>
        <source>Alpha is written, but this format cannot say that it makes faces transparent.</source>
        <translation>Alpha wird geschrieben, aber dieses Format kann nicht angeben, dass es Flächen durchsichtig macht.</translation>
    </message>
    <message>
        <source>These names are changed, to be distinct or to fit the format: %1</source>
        <translation>Diese Namen werden geändert, damit sie eindeutig sind oder zum Format passen: %1</translation>
    </message>
    <message>
        <source>Emission is left out.</source>
        <translation>Das Leuchten fällt weg.</translation>
    </message>
    <message>
        <source>This format cannot say how some textures wrap, so they repeat.</source>
        <translation>Dieses Format kann nicht angeben, wie sich manche Texturen am Rand verhalten, daher wiederholen sie sich.</translation>
    </message>
    <message>
        <source>This format cannot say that a texture is pixelated.</source>
        <translation>Dieses Format kann nicht angeben, dass eine Textur verpixelt ist.</translation>
    </message>
    <message>
        <source>The maps of a material share one UV set and transform in this format, so some lie wrongly.</source>
        <translation>In diesem Format teilen sich die Maps eines Materials einen UV-Satz und eine Transformation, daher liegen manche falsch.</translation>
    </message>
    <message>
        <source>These are not shown, but a glTF export keeps them: %1</source>
        <translation>Diese werden nicht angezeigt, bleiben aber in einem glTF-Export erhalten: %1</translation>
    </message>
    <message>
        <source>Binary OFF files cannot be read. Export it as text.</source>
        <translation>Binäre OFF-Dateien können nicht gelesen werden. Exportieren Sie die Datei als Text.</translation>
    </message>
    <message>
        <source>a vertex must have 1 to 3 coordinates.</source>
        <translation>ein Vertex muss 1 bis 3 Koordinaten haben.</translation>
    </message>
    <message>
        <source>PLY has no materials: their colours become vertex colours, and their names and highlights are left out.</source>
        <translation>PLY hat keine Materialien: Ihre Farben werden zu Vertexfarben, und ihre Namen und Glanzlichter fallen weg.</translation>
    </message>
    <message>
        <source>PLY has one texture for all faces, so it also covers those that had none.</source>
        <translation>PLY hat eine Textur für alle Flächen, daher bedeckt sie auch die, die keine hatten.</translation>
    </message>
    <message>
        <source>These columns were skipped: %1</source>
        <translation>Diese Spalten wurden übersprungen: %1</translation>
    </message>
    <message>
        <source>No header names the columns, so %1 to %2 were taken as the colour.</source>
        <translation>Keine Kopfzeile benennt die Spalten, daher wurden %1 bis %2 als Farbe gelesen.</translation>
    </message>
    <message>
        <source>It announces %1 points, but holds %2. It may be cut off.</source>
        <translation>Die Datei kündigt %1 Punkte an, enthält aber %2. Sie ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>It is not in a format that can be read: no line holds a point.</source>
        <translation>Die Datei hat kein lesbares Format: Keine Zeile enthält einen Punkt.</translation>
    </message>
    <message>
        <source>These imported clips no longer fit the model, and are left out: %1</source>
        <translation>Diese importierten Clips passen nicht mehr zum Modell und fallen weg: %1</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>Verfahren %1</translation>
    </message>
    <message>
        <source>It is packed with %1, which cannot be read. Unpack it first.</source>
        <translation>Die Datei ist mit %1 gepackt, was nicht gelesen werden kann. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>ffmpeg left the video unfinished. The disk may be full.</source>
        <translation>ffmpeg hat das Video nicht fertiggestellt. Der Datenträger ist vielleicht voll.</translation>
    </message>
    <message>
        <source>Older frames lie beside the new ones, from %1 to %2.</source>
        <translation>Neben den neuen Bildern liegen ältere, von %1 bis %2.</translation>
    </message>
    <message>
        <source>The model has no joints of these names, so their motion is left out: %1</source>
        <translation>Das Modell hat keine Gelenke mit diesen Namen, daher fällt ihre Bewegung weg: %1</translation>
    </message>
    <message>
        <source>Added clips: %1</source>
        <translation>Hinzugefügte Clips: %1</translation>
    </message>
    <message>
        <source>The joints of %1 have other names, so its clips do not move the model.</source>
        <translation>Die Gelenke von %1 haben andere Namen, daher bewegen die Clips das Modell nicht.</translation>
    </message>
    <message>
        <source>copy lights the back of each face as its front, by a copy that is wound the other way. aimed does so only in materials with aimed normals. The default is keep.</source>
        <translation>copy beleuchtet die Rückseite jeder Fläche wie ihre Vorderseite, durch eine Kopie mit umgekehrtem Umlaufsinn. aimed tut das nur in Materialien mit ausgerichteten Normalen. Standard ist keep.</translation>
    </message>
    <message>
        <source>Engines reverse aimed normals on the backs of these materials, unless the back faces are copied: %1</source>
        <translation>Engines kehren ausgerichtete Normalen auf den Rückseiten dieser Materialien um, sofern die Rückseiten nicht kopiert werden: %1</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Crate</source>
        <translation>Kiste</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Gerichtet</translation>
    </message>
    <message>
        <source>Aim normals one way, such as up for grass</source>
        <translation>Richtet Normalen in eine Richtung, bei Gras etwa nach oben</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Hülle</translation>
    </message>
    <message>
        <source>Shade it as its blurred outline: foliage, hair, a lumpy scan</source>
        <translation>Schattiert wie der weichgezeichnete Umriss: Laub, Haar, ein unebener Scan</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Ebnen</translation>
    </message>
    <message>
        <source>Shade many faces as one facet</source>
        <translation>Schattiert viele Flächen wie eine Facette</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>der Name einer Datei</translation>
    </message>
    <message>
        <source>more than 0</source>
        <translation>größer als 0</translation>
    </message>
    <message>
        <source>other than 0:0:0</source>
        <translation>etwas anderes als 0:0:0</translation>
    </message>
    <message>
        <source>three numbers from %1 to %2</source>
        <translation>drei Zahlen von %1 bis %2</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Streckung</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>Aim normals away from a centre, for heads and tree crowns</source>
        <translation>Richtet Normalen von einer Mitte weg, für Köpfe und Baumkronen</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>%1 has no faces to take normals from.</source>
        <translation>%1 hat keine Flächen, von denen sich Normalen übernehmen ließen.</translation>
    </message>
    <message>
        <source>The mesh to take normals from is no longer in the scene.</source>
        <translation>Das Netz, von dem die Normalen kommen sollen, ist nicht mehr in der Szene.</translation>
    </message>
    <message>
        <source>None of these meshes has a version from before Simplify.</source>
        <translation>Keines dieser Netze hat eine Fassung von vor dem Vereinfachen.</translation>
    </message>
    <message>
        <source>Choose a model to take the normals from.</source>
        <translation>Wählen Sie ein Modell, von dem die Normalen kommen.</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Übertragen</translation>
    </message>
    <message>
        <source>Take the normals of another model, or of this one before Simplify</source>
        <translation>Übernimmt die Normalen eines anderen Modells, oder dieses Modells vor dem Vereinfachen</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Gewichtet</translation>
    </message>
    <message>
        <source>Let large faces decide: flat sides and round bevels</source>
        <translation>Große Flächen entscheiden: ebene Seiten und runde Fasen</translation>
    </message>
    <message>
        <source>Apply to All</source>
        <translation>Auf alles</translation>
    </message>
    <message>
        <source>Apply to Selection</source>
        <translation>Auf die Auswahl</translation>
    </message>
    <message>
        <source>Pick up a normal from the model</source>
        <translation>Eine Normale vom Modell aufnehmen</translation>
    </message>
    <message>
        <source>Take the normals from a file</source>
        <translation>Die Normalen aus einer Datei übernehmen</translation>
    </message>
    <message>
        <source>Make it a sphere again</source>
        <translation>Wieder zur Kugel machen</translation>
    </message>
    <message>
        <source>Fit it to what is painted</source>
        <translation>An das Bemalte anpassen</translation>
    </message>
    <message>
        <source>Click the model to pick up its normal there.</source>
        <translation>Ein Klick auf das Modell nimmt dort die Normale auf.</translation>
    </message>
    <message>
        <source>This is a preview. Apply keeps it, and painting ends it.</source>
        <translation>Dies ist eine Vorschau. Anwenden übernimmt sie, Malen beendet sie.</translation>
    </message>
    <message>
        <source>Drag on the model to aim its normals, or press Apply for all that is selected. Shift blurs.</source>
        <translation>Auf dem Modell ziehen richtet Normalen aus, die Schaltfläche wirkt auf die ganze Auswahl. Umschalt glättet.</translation>
    </message>
    <message>
        <source>Click or drag along edges to aim the normals at their ends. Double-click takes a loop.</source>
        <translation>Klicken oder Ziehen entlang von Kanten richtet die Normalen an ihren Enden aus. Doppelklick nimmt eine Schleife.</translation>
    </message>
    <message>
        <source>Aimed</source>
        <translation>Ausgerichtet</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>Modell wählen</translation>
    </message>
    <message>
        <source>Before Simplify</source>
        <translation>Vor dem Vereinfachen</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>Modell wird gelesen</translation>
    </message>
    <message>
        <source>Take Normals From</source>
        <translation>Normalen übernehmen von</translation>
    </message>
    <message>
        <source>A model, a .facetry document, or shape:quad, shape:cube, shape:sphere,density=8, shape:terrain,size=36,seed=1, shape:island, shape:tree, shape:crate or shape:head.</source>
        <translation>Ein Modell, ein .facetry-Dokument oder shape:quad, shape:cube, shape:sphere,density=8, shape:terrain,size=36,seed=1, shape:island, shape:tree, shape:crate oder shape:head.</translation>
    </message>
    <message>
        <source>Exports a model with its paint and look baked in, or saves a document.</source>
        <translation>Exportiert ein Modell mit eingebackener Bemalung und Look, oder speichert ein Dokument.</translation>
    </message>
    <message>
        <source>--%1 must be a width of more than 0, not &quot;%2&quot;.</source>
        <translation>--%1 muss eine Breite über 0 sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>Put the look&apos;s light, without highlights, into the colours, and make the materials unlit.</source>
        <translation>Das Licht des Looks ohne Glanzlichter in die Farben legen und die Materialien unbeleuchtet machen.</translation>
    </message>
    <message>
        <source>Where painted and baked colours go: vertex (the default) or texture.</source>
        <translation>Wohin gemalte und gebackene Farben gehen: vertex (Standard) oder texture.</translation>
    </message>
    <message>
        <source>The side of that texture, in pixels. By default it suits the model.</source>
        <translation>Die Seitenlänge dieser Textur in Pixeln. Standardmäßig passt sie zum Modell.</translation>
    </message>
    <message>
        <source>Add an outline of that width, in the model&apos;s units, as an inverted hull.</source>
        <translation>Eine Kontur dieser Breite, in Einheiten des Modells, als umgestülpte Hülle hinzufügen.</translation>
    </message>
    <message>
        <source>In the neon mode: make the edges glow, that far to each side.</source>
        <translation>Im Neon-Modus: die Kanten leuchten lassen, so weit nach jeder Seite.</translation>
    </message>
    <message>
        <source>--texture-size must be from %1 to the limit of %2.</source>
        <translation>--texture-size muss zwischen %1 und der Grenze von %2 liegen.</translation>
    </message>
    <message>
        <source>Embree cannot cast rays here: error %1.</source>
        <translation>Embree kann hier keine Strahlen verfolgen: Fehler %1.</translation>
    </message>
    <message>
        <source>Baked light needs a copy of each instance, which would be over the limit of %1 triangles.</source>
        <translation>Gebackenes Licht braucht eine Kopie jeder Instanz, was über der Grenze von %1 Dreiecken läge.</translation>
    </message>
    <message>
        <source>Baked light, the outline and the wire are left out.</source>
        <translation>Gebackenes Licht, die Kontur und die Linien entfallen.</translation>
    </message>
    <message>
        <source>The painted colours are not baked, because the paint is switched off.</source>
        <translation>Die gemalten Farben werden nicht gebacken, weil die Bemalung ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>These materials become unlit, and lose their highlights, reflections and all maps but colour: %1</source>
        <translation>Diese Materialien werden unbeleuchtet und verlieren Glanzlichter, Spiegelungen und alle Maps außer der Farbe: %1</translation>
    </message>
    <message>
        <source>The glow of these materials is left out, unless the colours go into a texture: %1</source>
        <translation>Das Leuchten dieser Materialien entfällt, außer die Farben gehen in eine Textur: %1</translation>
    </message>
    <message>
        <source>The wire replaces the colours and maps of these materials: %1</source>
        <translation>Die Linien ersetzen die Farben und Maps dieser Materialien: %1</translation>
    </message>
    <message>
        <source>These materials have holes or are see-through, so they get no outline: %1</source>
        <translation>Diese Materialien haben Löcher oder sind durchsichtig und bekommen daher keine Kontur: %1</translation>
    </message>
    <message>
        <source>This format has one UV set, which the new texture takes, so the other maps of these materials lie wrongly: %1</source>
        <translation>Dieses Format hat nur einen UV-Satz, den die neue Textur belegt. Die anderen Maps dieser Materialien liegen daher falsch: %1</translation>
    </message>
    <message>
        <source>The shadow on the ground is left out.</source>
        <translation>Der Schatten auf dem Boden entfällt.</translation>
    </message>
    <message>
        <source>The halo round the wire is left out. An engine&apos;s bloom adds one.</source>
        <translation>Der Schein um die Linien entfällt. Das Bloom einer Engine fügt einen hinzu.</translation>
    </message>
    <message>
        <source>The animation of materials is left out.</source>
        <translation>Die Animation von Materialien entfällt.</translation>
    </message>
    <message>
        <source>This format cannot say that a material is unlit. Choose an unlit shader in the engine, or it lights the baked look again.</source>
        <translation>Dieses Format kann nicht angeben, dass ein Material unbeleuchtet ist. Wählen Sie in der Engine einen unbeleuchteten Shader, sonst beleuchtet sie den gebackenen Look erneut.</translation>
    </message>
    <message>
        <source>This format cannot say that the outline is single-sided. It needs a shader that culls back faces.</source>
        <translation>Dieses Format kann nicht angeben, dass die Kontur einseitig ist. Sie braucht einen Shader, der Rückseiten verwirft.</translation>
    </message>
    <message>
        <source>This format cannot say that the wire&apos;s texture must not repeat. Set it to clamp in the engine.</source>
        <translation>Dieses Format kann nicht angeben, dass sich die Textur der Linien nicht wiederholen darf. Stellen Sie sie in der Engine auf Clamp.</translation>
    </message>
    <message>
        <source>The model is animated. Its light is baked at rest, and will not change as it moves.</source>
        <translation>Das Modell ist animiert. Sein Licht wird in Ruhe gebacken und ändert sich nicht, wenn es sich bewegt.</translation>
    </message>
    <message>
        <source>Toon bands blur between vertices. A texture keeps them crisp.</source>
        <translation>Toon-Stufen verschwimmen zwischen Vertices. Eine Textur hält sie scharf.</translation>
    </message>
    <message>
        <source>Material variants are kept as they were, and are not baked.</source>
        <translation>Materialvarianten bleiben, wie sie waren, und werden nicht gebacken.</translation>
    </message>
    <message>
        <source>Vertex colours cannot brighten a map, so bright light is dimmer on these materials. A texture keeps it: %1</source>
        <translation>Vertexfarben können eine Map nicht aufhellen, daher ist helles Licht auf diesen Materialien dunkler. Eine Textur erhält es: %1</translation>
    </message>
    <message>
        <source>Replaced colours cannot go over a map, so these materials get a new texture: %1</source>
        <translation>Ersetzte Farben können nicht über eine Map gelegt werden, daher bekommen diese Materialien eine neue Textur: %1</translation>
    </message>
    <message>
        <source>The model has too many separate parts for a texture of %1 pixels. The limit is %2.</source>
        <translation>Das Modell hat zu viele getrennte Teile für eine Textur von %1 Pixeln. Die Grenze ist %2.</translation>
    </message>
    <message>
        <source>A wire needs faces in the neon mode. Add --mode neon.</source>
        <translation>Linien brauchen Flächen im Neon-Modus. Fügen Sie --mode neon hinzu.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Fade from one colour to another, such as from dark feet to a light head</source>
        <translation>Von einer Farbe zur anderen überblenden, etwa von dunklen Füßen zu einem hellen Kopf</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Verdeckung</translation>
    </message>
    <message>
        <source>Darken creases, and where parts meet</source>
        <translation>Falten abdunkeln, und wo Teile aufeinandertreffen</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Tönen</translation>
    </message>
    <message>
        <source>Paint a colour over the model&apos;s own, or in its place</source>
        <translation>Eine Farbe über die des Modells malen, oder an ihre Stelle</translation>
    </message>
    <message>
        <source>Tint the colour</source>
        <translation>Farbe tönen</translation>
    </message>
    <message>
        <source>Replace the colour</source>
        <translation>Farbe ersetzen</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>Give each face a slightly different shade</source>
        <translation>Jeder Fläche einen etwas anderen Ton geben</translation>
    </message>
    <message>
        <source>Bring the model&apos;s own shading and colours back</source>
        <translation>Die eigene Schattierung und die Farben des Modells zurückholen</translation>
    </message>
    <message>
        <source>Normals and colours</source>
        <translation>Normalen und Farben</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Wirkt auf</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Es braucht %1.</translation>
    </message>
    <message>
        <source>Pick up a colour from the model</source>
        <translation>Eine Farbe vom Modell aufnehmen</translation>
    </message>
    <message>
        <source>Fit it to the model</source>
        <translation>An das Modell anpassen</translation>
    </message>
    <message>
        <source>Click the model to pick up its colour there.</source>
        <translation>Klicken Sie auf das Modell, um seine Farbe dort aufzunehmen.</translation>
    </message>
    <message>
        <source>Drag or click on the model to colour it, or press Apply for all that is selected. Shift blurs.</source>
        <translation>Ziehen oder klicken Sie auf dem Modell, um es zu färben, oder wenden Sie es auf die ganze Auswahl an. Umschalt verwischt.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number, 1 or more.</source>
        <translation>--%1 braucht eine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>With several inputs or a folder: how many run at once. By default, one for each core.</source>
        <translation>Bei mehreren Eingaben oder einem Ordner: wie viele gleichzeitig laufen. Standardmäßig eine pro Kern.</translation>
    </message>
    <message>
        <source>How many megabytes those may take together. By default, half of the machine&apos;s.</source>
        <translation>Wie viele Megabyte diese zusammen belegen dürfen. Standardmäßig die Hälfte des Rechners.</translation>
    </message>
    <message>
        <source>With several inputs or a folder, the output needs {name}, as in -o out/{name}.%1.</source>
        <translation>Bei mehreren Eingaben oder einem Ordner braucht die Ausgabe {name}, wie in -o out/{name}.%1.</translation>
    </message>
    <message>
        <source>Files that failed: %1 of %2.</source>
        <translation>Fehlgeschlagene Dateien: %1 von %2.</translation>
    </message>
    <message>
        <source>%1 and %2 would both be written to %3.</source>
        <translation>%1 und %2 würden beide nach %3 geschrieben.</translation>
    </message>
    <message>
        <source>%1 was done to a selection, and is left out.</source>
        <translation>%1 wurde auf eine Auswahl angewendet und entfällt.</translation>
    </message>
    <message>
        <source>The paint is left out, since it differs from place to place.</source>
        <translation>Die Bemalung entfällt, da sie von Stelle zu Stelle verschieden ist.</translation>
    </message>
    <message>
        <source>Gives each face vertices of its own, for programs that ignore normals. For the look alone, use Facet</source>
        <translation>Gibt jeder Fläche eigene Vertices, für Programme, die Normalen ignorieren. Für den Look allein genügt Facettieren</translation>
    </message>
    <message>
        <source>Split into &amp;Polygons</source>
        <translation>In &amp;Polygone trennen</translation>
    </message>
    <message>
        <source>Split into &amp;Triangles</source>
        <translation>In &amp;Dreiecke trennen</translation>
    </message>
    <message>
        <source>Split Faces</source>
        <translation>Flächen trennen</translation>
    </message>
    <message>
        <source>The marks of the Detail brush are left out.</source>
        <translation>Die Markierungen des Detailpinsels entfallen.</translation>
    </message>
    <message>
        <source>Turns quads and larger faces into triangles</source>
        <translation>Macht aus Vierecken und größeren Flächen Dreiecke</translation>
    </message>
    <message>
        <source>Turn polygons into triangles.</source>
        <translation>Polygone in Dreiecke umwandeln.</translation>
    </message>
    <message>
        <source>Export All…</source>
        <translation>Alle exportieren…</translation>
    </message>
    <message>
        <source>Export %1…</source>
        <translation>%1 exportieren…</translation>
    </message>
    <message>
        <source>Files exported: %1 of %2.</source>
        <translation>Exportierte Dateien: %1 von %2.</translation>
    </message>
    <message>
        <source>Exporting files</source>
        <translation>Dateien werden exportiert</translation>
    </message>
    <message>
        <source>Files: %1. Each gets what you did to the whole of the open model, and the settings of your last export.</source>
        <translation>Dateien: %1. Jede bekommt, was Sie mit dem ganzen offenen Modell gemacht haben, und die Einstellungen Ihres letzten Exports.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Files that are there already: %1. Replace them?</source>
        <translation>Bereits vorhandene Dateien: %1. Ersetzen?</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Den Ordner %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>%1 ersetzen?</translation>
    </message>
    <message>
        <source>%1, and %2 in your view</source>
        <translation>%1, und %2 in Ihrer Ansicht</translation>
    </message>
    <message>
        <source>Keep your work in a new Facetry document? &quot;%1&quot; itself stays as it is.</source>
        <translation>Ihre Arbeit in einem neuen Facetry-Dokument behalten? „%1“ selbst bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>A round brush with a soft rim</source>
        <translation>Ein runder Pinsel mit weichem Rand</translation>
    </message>
    <message>
        <source>Drag across faces. The border is crisp</source>
        <translation>Über Flächen ziehen. Die Grenze bleibt scharf</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Mark edges sharp or smooth. Double-click takes the loop</source>
        <translation>Kanten als scharf oder glatt markieren. Ein Doppelklick nimmt den Kantenzug</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Fill the connected piece that you click</source>
        <translation>Das angeklickte zusammenhängende Teil füllen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Fill every face with the material that you click</source>
        <translation>Alle Flächen mit dem angeklickten Material füllen</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Fill up to sharp edges, and to bends of more than the angle</source>
        <translation>Bis zu scharfen Kanten und zu Knicken über dem Winkel füllen</translation>
    </message>
    <message>
        <source>Mirror X</source>
        <translation>An X spiegeln</translation>
    </message>
    <message>
        <source>Mirror Y</source>
        <translation>An Y spiegeln</translation>
    </message>
    <message>
        <source>Mirror Z</source>
        <translation>An Z spiegeln</translation>
    </message>
    <message>
        <source>Also paint the mirror image across this axis</source>
        <translation>Auch das Spiegelbild entlang dieser Achse malen</translation>
    </message>
    <message>
        <source>&amp;Soften All</source>
        <translation>Alles &amp;weich</translation>
    </message>
    <message>
        <source>The opposite of Facet</source>
        <translation>Das Gegenteil von Facettieren</translation>
    </message>
    <message>
        <source>&amp;Erase All</source>
        <translation>Alles &amp;radieren</translation>
    </message>
    <message>
        <source>Erase all paint and sharp edges</source>
        <translation>Alle Bemalung und alle scharfen Kanten entfernen</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Swap soft and hard</source>
        <translation>Weich und hart vertauschen</translation>
    </message>
    <message>
        <source>Paint by S&amp;harpness</source>
        <translation>Nach &amp;Schärfe malen</translation>
    </message>
    <message>
        <source>Hard at edges sharper than the crease angle, and soft elsewhere</source>
        <translation>Hart an Kanten über dem Knickwinkel, sonst weich</translation>
    </message>
    <message>
        <source>From File</source>
        <translation>Aus Datei</translation>
    </message>
    <message>
        <source>Mark the edges where the model&apos;s own normals are split, so that softening keeps them</source>
        <translation>Die Kanten markieren, an denen die Normalen des Modells geteilt sind, damit sie beim Weichmachen bleiben</translation>
    </message>
    <message>
        <source>By Angle</source>
        <translation>Nach Winkel</translation>
    </message>
    <message>
        <source>Mark the edges that bend by more than the angle</source>
        <translation>Die Kanten markieren, die stärker als der Winkel knicken</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Take all marks away</source>
        <translation>Alle Markierungen entfernen</translation>
    </message>
    <message>
        <source>The File&apos;s Own Lights</source>
        <translation>Die eigenen Lichter der Datei</translation>
    </message>
    <message>
        <source>Colours do not show in this view. Press 7 for Blinn-Phong, or W to leave the marked areas.</source>
        <translation>Farben sind in dieser Ansicht nicht zu sehen. 7 wählt Blinn-Phong, W verlässt die Markierung.</translation>
    </message>
    <message>
        <source>Paint does not show in this mode. Press 7 for Blinn-Phong, or W to mark soft and hard areas.</source>
        <translation>Bemalung ist in diesem Modus nicht zu sehen. 7 wählt Blinn-Phong, W markiert weiche und harte Stellen.</translation>
    </message>
    <message>
        <source>This mode is only a way of looking. Facet, or Turn into Paint, keeps it in the export.</source>
        <translation>Dieser Modus ist nur eine Ansicht. Facettieren oder das Umwandeln in Bemalung behält ihn im Export.</translation>
    </message>
    <message>
        <source>Soft and hard areas</source>
        <translation>Weiche und harte Stellen</translation>
    </message>
    <message>
        <source>Original: A shows your paint</source>
        <translation>Original: A zeigt Ihre Bemalung</translation>
    </message>
    <message>
        <source>Drop a model here, or press P and paint on this island.</source>
        <translation>Ziehen Sie ein Modell hierher, oder drücken Sie P und bemalen Sie diese Insel.</translation>
    </message>
    <message>
        <source>Name the graphics driver, check what it draws, and time some frames.</source>
        <translation>Den Grafiktreiber nennen, seine Bilder prüfen und einige Bildzeiten messen.</translation>
    </message>
    <message>
        <source>The graphics card cannot hold the paint of so large a mesh.</source>
        <translation>Die Grafikkarte kann die Bemalung eines so großen Meshes nicht aufnehmen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more maps than this graphics card can draw at once. &quot;%2&quot; is not shown, but an export keeps it.</source>
        <translation>„%1“ hat mehr Maps, als diese Grafikkarte zugleich zeichnen kann. „%2“ wird nicht gezeigt, bleibt aber im Export erhalten.</translation>
    </message>
    <message>
        <source>Which axis of the model is up: y or z. glTF, FBX and Collada are written upright.</source>
        <translation>Welche Achse des Modells nach oben zeigt: y oder z. glTF, FBX und Collada werden aufrecht geschrieben.</translation>
    </message>
    <message>
        <source>Detail Stroke</source>
        <translation>Detailstrich</translation>
    </message>
    <message>
        <source>%1 is left out, since its document %2 takes its place.</source>
        <translation>%1 entfällt, da sein Dokument %2 an seine Stelle tritt.</translation>
    </message>
    <message>
        <source>%1 failed on %2: %3</source>
        <translation>%1 ist bei %2 fehlgeschlagen: %3</translation>
    </message>
    <message>
        <source>The input depends on %1. Give the output another name.</source>
        <translation>Die Eingabe benötigt %1. Geben Sie der Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
        <source>At a count of %1, nothing is left of the model. Each instance counts, so try a higher one.</source>
        <translation>Bei einer Anzahl von %1 bleibt vom Modell nichts übrig. Jede Instanz zählt mit, versuchen Sie also eine höhere.</translation>
    </message>
    <message>
        <source>Another window or program has saved &quot;%1&quot; meanwhile. Replacing it loses those changes.</source>
        <translation>Ein anderes Fenster oder Programm hat „%1“ inzwischen gespeichert. Beim Ersetzen gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Apply your work in Simplify before you leave it?</source>
        <translation>Ihre Arbeit in „Vereinfachen“ vor dem Verlassen anwenden?</translation>
    </message>
    <message>
        <source>Your work depends on %1, so Facetry does not overwrite it. Choose another name.</source>
        <translation>Ihre Arbeit benötigt %1, daher überschreibt Facetry die Datei nicht. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Filament %1</source>
        <translation>Filament %1</translation>
    </message>
    <message>
        <source>Colours that are given as formulas were skipped.</source>
        <translation>Farben, die als Formeln angegeben sind, wurden übersprungen.</translation>
    </message>
    <message>
        <source>Its blocks are larger than the limit for a file of its size.</source>
        <translation>Ihre Blöcke sind größer als die Grenze für eine Datei dieser Größe.</translation>
    </message>
    <message>
        <source>Values that the header does not declare were skipped at the ends of lines.</source>
        <translation>Werte an Zeilenenden, die der Dateikopf nicht angibt, wurden übersprungen.</translation>
    </message>
    <message>
        <source>column %1 may be X or the number of the point. Name the columns in a first line, such as x,y,z or id,x,y,z.</source>
        <translation>Spalte %1 kann X oder die Punktnummer sein. Benennen Sie die Spalten in einer ersten Zeile, etwa x,y,z oder id,x,y,z.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be one number or two. Save the list with semicolons between its columns.</source>
        <translation>„%1“ kann eine Zahl oder zwei Zahlen sein. Speichern Sie die Liste mit Semikolons zwischen den Spalten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be %2 or %3. Save the list without thousands separators, or with more decimals.</source>
        <translation>„%1“ kann %2 oder %3 sein. Speichern Sie die Liste ohne Tausendertrennzeichen oder mit mehr Nachkommastellen.</translation>
    </message>
    <message>
        <source>These volumes only steer a slicer, and were skipped: %1</source>
        <translation>Diese Volumen steuern nur einen Slicer und wurden übersprungen: %1</translation>
    </message>
    <message>
        <source>The vertex colours of these meshes are all black, and were skipped: %1</source>
        <translation>Die Vertexfarben dieser Meshes sind ganz schwarz und wurden übersprungen: %1</translation>
    </message>
    <message>
        <source>Reading it took longer than the limit for a file of its size. If it is not damaged, set FACETRY_PATIENCE to 10 and try again.</source>
        <translation>Das Lesen dauerte länger als die Grenze für eine Datei dieser Größe. Falls sie nicht beschädigt ist, setzen Sie FACETRY_PATIENCE auf 10 und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Reading it took more memory than the limit for a file of its size. If it is not damaged, set FACETRY_PATIENCE to 10 and try again.</source>
        <translation>Das Lesen brauchte mehr Speicher als die Grenze für eine Datei dieser Größe. Falls sie nicht beschädigt ist, setzen Sie FACETRY_PATIENCE auf 10 und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The reader crashed on it. It may be damaged, or have nodes that are nested too deeply or in a cycle.</source>
        <translation>Der Leser ist daran abgestürzt. Sie ist vielleicht beschädigt, oder ihre Knoten sind zu tief oder im Kreis verschachtelt.</translation>
    </message>
</context>
</TS>
