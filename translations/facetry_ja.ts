<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>AnimationDialog</name>
    <message>
        <source>Save Animation</source>
        <translation>アニメーションを保存</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>動き</translation>
    </message>
    <message>
        <source>Turntable</source>
        <translation>ターンテーブル</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>Turntable and clip</source>
        <translation>ターンテーブルとクリップ</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>GIF</source>
        <translation>GIF</translation>
    </message>
    <message>
        <source>PNG frames</source>
        <translation>PNG 連番</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4 動画</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>WebM 動画</translation>
    </message>
    <message>
        <source>Install ffmpeg to save video.</source>
        <translation>動画を保存するには ffmpeg をインストールしてください。</translation>
    </message>
    <message>
        <source>Keep the whole model in view</source>
        <translation>モデル全体を画面に収める</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>背景を透明にする</translation>
    </message>
</context>
<context>
    <name>BatchDialog</name>
    <message>
        <source>Export Many Files</source>
        <translation>複数のファイルをエクスポート</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>フォルダー</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>コマンドライン</translation>
    </message>
    <message>
        <source>Copy as a Command Line</source>
        <translation>コマンドラインとしてコピー</translation>
    </message>
</context>
<context>
    <name>BrowserPanel</name>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
</context>
<context>
    <name>CommandSearch</name>
    <message>
        <source>Find a Command</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Type the name of a command</source>
        <translation>コマンドの名前を入力</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>GLB suits Godot, three.js and most engines</source>
        <translation>GLB は Godot、three.js など、ほとんどのエンジンに適しています</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>法線</translation>
    </message>
    <message>
        <source>Left Out</source>
        <translation>含まれないもの</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>頂点</translation>
    </message>
    <message>
        <source>The export, as an engine shows it</source>
        <translation>エンジンで表示したエクスポート結果</translation>
    </message>
    <message>
        <source>As painted</source>
        <translation>ペイントのとおり</translation>
    </message>
    <message>
        <source>The model&apos;s own, without paint</source>
        <translation>モデル本来のもの (ペイントなし)</translation>
    </message>
    <message>
        <source>Bake a mode</source>
        <translation>モードをベイク</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ブレンド</translation>
    </message>
    <message>
        <source>Blend from</source>
        <translation>ブレンド元</translation>
    </message>
    <message>
        <source>Soft normals</source>
        <translation>滑らかな法線</translation>
    </message>
    <message>
        <source>File normals</source>
        <translation>ファイルの法線</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>ポリゴン</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Light the backs alike</source>
        <translation>裏面も同じように照らす</translation>
    </message>
    <message>
        <source>Faces of those materials are written twice, and the materials become single-sided</source>
        <translation>該当するマテリアルの面を二重に書き出し、マテリアルを片面にします</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Your view</source>
        <translation>現在のビュー</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>硬さ</translation>
    </message>
    <message>
        <source>How hard each corner is painted, as a number. Only a custom shader needs it, and lightmaps need the second UV set</source>
        <translation>各コーナーをどれだけハードに塗ったかを表す数値です。必要なのは独自のシェーダーだけで、2 番目の UV セットはライトマップが使います</translation>
    </message>
    <message>
        <source>For a shader, in a UV set</source>
        <translation>シェーダー用に UV セットへ</translation>
    </message>
    <message>
        <source>For a shader, in the colour&apos;s red</source>
        <translation>シェーダー用に色の赤へ</translation>
    </message>
    <message>
        <source>In the normals only</source>
        <translation>法線のみ</translation>
    </message>
</context>
<context>
    <name>ImageDialog</name>
    <message>
        <source>Save Image</source>
        <translation>画像を保存</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>Keep the view&apos;s proportions</source>
        <translation>ビューの縦横比を保つ</translation>
    </message>
    <message>
        <source>Change width and height together</source>
        <translation>幅と高さを連動させます</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>背景を透明にする</translation>
    </message>
    <message>
        <source>Needs a format with alpha, such as PNG</source>
        <translation>PNG など、アルファのある形式が必要です</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>LightsPanel</name>
    <message>
        <source>Rigs</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Replace the lights with a ready-made set, or with the file&apos;s own</source>
        <translation>ライトをプリセットまたはファイル内のライトに置き換えます</translation>
    </message>
    <message>
        <source>Add Light</source>
        <translation>ライトを追加</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>ライトを削除</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>A directional light shines the same way everywhere; a point light shines from one place</source>
        <translation>平行光源はどこでも同じ向きに、点光源は一点から照らします</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>平行光源</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点光源</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>The colour of this light</source>
        <translation>このライトの色</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>How bright it is. Lights do not fade with distance</source>
        <translation>明るさです。距離による減衰はありません</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Follow the camera</source>
        <translation>カメラに追従</translation>
    </message>
    <message>
        <source>The light turns and moves with the view</source>
        <translation>ライトがビューと一緒に動きます</translation>
    </message>
    <message>
        <source>Ambient</source>
        <translation>環境光</translation>
    </message>
    <message>
        <source>Ambient Colour</source>
        <translation>環境光の色</translation>
    </message>
    <message>
        <source>Light that reaches every face alike</source>
        <translation>すべての面に等しく届く光</translation>
    </message>
    <message>
        <source>Ambient Intensity</source>
        <translation>環境光の強度</translation>
    </message>
</context>
<context>
    <name>LookBakingForm</name>
    <message>
        <source>Take the Look Along</source>
        <translation>ルックも一緒に書き出す</translation>
    </message>
    <message>
        <source>Paint the light onto the model</source>
        <translation>ライトをモデルに描き込む</translation>
    </message>
    <message>
        <source>It looks as it does now in any engine, with no lamps. The light no longer moves, and highlights are left out</source>
        <translation>ランプなしでも、どのエンジンでも今と同じに見えます。ライトは動かなくなり、ハイライトは省かれます</translation>
    </message>
    <message>
        <source>Draw an ink outline</source>
        <translation>インクの輪郭線を描く</translation>
    </message>
    <message>
        <source>A shell round the model, which needs no shader and follows its clips</source>
        <translation>モデルを包むシェルです。シェーダーは不要で、クリップにも追従します</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Width of the outline</source>
        <translation>輪郭線の幅</translation>
    </message>
    <message>
        <source>Make the edges glow</source>
        <translation>エッジを光らせる</translation>
    </message>
    <message>
        <source>The neon lines, as geometry with a small texture</source>
        <translation>ネオンの線を、小さなテクスチャ付きのジオメトリにします</translation>
    </message>
    <message>
        <source>Width of the wire</source>
        <translation>ワイヤーの幅</translation>
    </message>
    <message>
        <source>Put the colours into a texture</source>
        <translation>色をテクスチャに入れる</translation>
    </message>
    <message>
        <source>Every stock shader shows a texture, and shadows are crisp. Many ignore vertex colours</source>
        <translation>テクスチャはどの標準シェーダーでも表示され、影もくっきりします。頂点カラーは多くのシェーダーで無視されます</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Size of the texture</source>
        <translation>テクスチャのサイズ</translation>
    </message>
    <message>
        <source>To suit the model</source>
        <translation>モデルに合わせる</translation>
    </message>
</context>
<context>
    <name>LooksPanel</name>
    <message>
        <source>Shadows</source>
        <translation>影</translation>
    </message>
    <message>
        <source>Shadow on the ground</source>
        <translation>地面の影</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>オクルージョン</translation>
    </message>
    <message>
        <source>Darkens creases and corners</source>
        <translation>くぼみや隅を暗くします</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>グラデーション</translation>
    </message>
    <message>
        <source>Top of the background</source>
        <translation>背景の上端</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>読込…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Back to Your Look</source>
        <translation>自分のルックに戻る</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Look Fr&amp;om</source>
        <translation>視点(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>Languag&amp;e</source>
        <translation>言語(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Shading</source>
        <translation>シェーディング(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Shape</source>
        <translation>形状(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Mesh</source>
        <translation>メッシュ(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Paint</source>
        <translation>ペイント(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>シーン</translation>
    </message>
    <message>
        <source>Lights</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>シェーディング</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>マテリアル</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open Samp&amp;le</source>
        <translation>サンプルを開く(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>インポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Add a model to this scene</source>
        <translation>このシーンにモデルを追加します</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save everything in a .facetry document</source>
        <translation>すべてを .facetry ドキュメントに保存します</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Write a model that shows this look in any engine</source>
        <translation>どのエンジンでもこのルックになるモデルを書き出します</translation>
    </message>
    <message>
        <source>Load Look…</source>
        <translation>ルックを読み込む…</translation>
    </message>
    <message>
        <source>Save Look…</source>
        <translation>ルックを保存…</translation>
    </message>
    <message>
        <source>Save I&amp;mage…</source>
        <translation>画像を保存(&amp;M)…</translation>
    </message>
    <message>
        <source>Save the view as a picture of any size</source>
        <translation>ビューを任意のサイズの画像として保存します</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy Image</source>
        <translation>画像をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>名前を変更(&amp;N)</translation>
    </message>
    <message>
        <source>Show or &amp;Hide</source>
        <translation>表示/非表示(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Isolate</source>
        <translation>単独表示(&amp;I)</translation>
    </message>
    <message>
        <source>Hide everything but the selection</source>
        <translation>選択したもの以外を隠します</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>すべて表示(&amp;A)</translation>
    </message>
    <message>
        <source>Show every hidden node</source>
        <translation>隠れているノードをすべて表示します</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Remove the selection from the scene</source>
        <translation>選択したものをシーンから削除します</translation>
    </message>
    <message>
        <source>Frame &amp;All</source>
        <translation>全体を表示(&amp;A)</translation>
    </message>
    <message>
        <source>Fit the whole scene in the view</source>
        <translation>シーン全体をビューに収めます</translation>
    </message>
    <message>
        <source>&amp;Frame Selection</source>
        <translation>選択範囲を表示(&amp;F)</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>前</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>後ろ</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Ort&amp;hographic</source>
        <translation>平行投影(&amp;H)</translation>
    </message>
    <message>
        <source>Draw without perspective</source>
        <translation>遠近感なしで描画します</translation>
    </message>
    <message>
        <source>&amp;Z Is Up</source>
        <translation>Z 軸を上にする(&amp;Z)</translation>
    </message>
    <message>
        <source>For models from CAD and 3D printing</source>
        <translation>CAD や 3D プリント用のモデル向けです</translation>
    </message>
    <message>
        <source>T&amp;urntable</source>
        <translation>ターンテーブル(&amp;U)</translation>
    </message>
    <message>
        <source>Turn the view slowly round the model</source>
        <translation>モデルの周りをゆっくり回ります</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>グリッド(&amp;G)</translation>
    </message>
    <message>
        <source>Show the ground grid</source>
        <translation>地面のグリッドを表示します</translation>
    </message>
    <message>
        <source>&amp;Light Handles</source>
        <translation>ライトのハンドル(&amp;L)</translation>
    </message>
    <message>
        <source>Show the lights, to drag them in the view</source>
        <translation>ビューでドラッグできるようにライトを表示します</translation>
    </message>
    <message>
        <source>&amp;Normals as Lines</source>
        <translation>法線を線で表示(&amp;N)</translation>
    </message>
    <message>
        <source>Draw the normal that each corner is shaded with</source>
        <translation>各コーナーの陰影に使われる法線を描きます</translation>
    </message>
    <message>
        <source>&amp;Background…</source>
        <translation>背景(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>レイアウトをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>System Language</source>
        <translation>システムの言語</translation>
    </message>
    <message>
        <source>Compare &amp;Two Modes</source>
        <translation>2 つのモードを比較(&amp;T)</translation>
    </message>
    <message>
        <source>Show two modes, split by a line that you drag</source>
        <translation>ドラッグできる線で区切って 2 つのモードを表示します</translation>
    </message>
    <message>
        <source>Compare &amp;All Modes</source>
        <translation>全モードを比較(&amp;A)</translation>
    </message>
    <message>
        <source>Show every mode side by side</source>
        <translation>すべてのモードを並べて表示します</translation>
    </message>
    <message>
        <source>Quad</source>
        <translation>四角形</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>立方体</translation>
    </message>
    <message>
        <source>Sphere…</source>
        <translation>球…</translation>
    </message>
    <message>
        <source>Terrain…</source>
        <translation>地形…</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>ブラシを小さく(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>ブラシを大きく(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>キーボードショートカット(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Facetry</source>
        <translation>Facetry について(&amp;A)</translation>
    </message>
    <message>
        <source>Reloa&amp;d Model</source>
        <translation>モデルを再読み込み(&amp;D)</translation>
    </message>
    <message>
        <source>Read the model again, and keep the paint and the look</source>
        <translation>ペイントとルックを保ったままモデルを読み直します</translation>
    </message>
    <message>
        <source>Reload When It &amp;Changes</source>
        <translation>変更時に再読み込み(&amp;C)</translation>
    </message>
    <message>
        <source>Export A&amp;gain</source>
        <translation>もう一度エクスポート(&amp;G)</translation>
    </message>
    <message>
        <source>Repeat the last export</source>
        <translation>前回のエクスポートを繰り返します</translation>
    </message>
    <message>
        <source>Export After Eac&amp;h Save</source>
        <translation>保存のたびにエクスポート(&amp;H)</translation>
    </message>
    <message>
        <source>Repeat the last export when the document or its model is saved</source>
        <translation>ドキュメントまたはそのモデルが保存されたら前回のエクスポートを繰り返します</translation>
    </message>
    <message>
        <source>&amp;Next Target</source>
        <translation>次の対象(&amp;N)</translation>
    </message>
    <message>
        <source>Brush, faces, edges, piece, material or region</source>
        <translation>ブラシ、面、エッジ、ピース、マテリアル、領域</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>再生(&amp;L)</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>プレーヤー</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>1 コマ戻る(&amp;B)</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>1 コマ進む(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Skeleton</source>
        <translation>スケルトン(&amp;S)</translation>
    </message>
    <message>
        <source>Draw the joints over the model</source>
        <translation>モデルの上にジョイントを描きます</translation>
    </message>
    <message>
        <source>Looks</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Leave Tools and Comparison</source>
        <translation>ツールと比較を終了</translation>
    </message>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>フォルダーを開く(&amp;F)…</translation>
    </message>
    <message>
        <source>Pre&amp;vious File</source>
        <translation>前のファイル(&amp;V)</translation>
    </message>
    <message>
        <source>Ne&amp;xt File</source>
        <translation>次のファイル(&amp;X)</translation>
    </message>
    <message>
        <source>Save Anima&amp;tion…</source>
        <translation>アニメーションを保存(&amp;T)…</translation>
    </message>
    <message>
        <source>A turntable or a clip, as a GIF, frames or video</source>
        <translation>ターンテーブルやクリップを GIF、連番画像、動画にします</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>計測(&amp;M)</translation>
    </message>
    <message>
        <source>The distance between two clicks</source>
        <translation>クリックした 2 点の距離</translation>
    </message>
    <message>
        <source>&amp;Section Plane</source>
        <translation>断面(&amp;S)</translation>
    </message>
    <message>
        <source>Cuts the model open, in the view only</source>
        <translation>表示上だけモデルを切り開きます</translation>
    </message>
    <message>
        <source>Reset Look and &amp;Camera</source>
        <translation>ルックとカメラをリセット(&amp;C)</translation>
    </message>
    <message>
        <source>Forgets what is carried over from model to model</source>
        <translation>モデル間で引き継ぐ設定を消去します</translation>
    </message>
    <message>
        <source>Turn This &amp;Mode into Paint</source>
        <translation>このモードをペイントに変換(&amp;M)</translation>
    </message>
    <message>
        <source>Keeps this shading in every look, and in exports</source>
        <translation>このシェーディングをすべてのルックとエクスポートで保ちます</translation>
    </message>
    <message>
        <source>&amp;Looks</source>
        <translation>ルック(&amp;L)</translation>
    </message>
    <message>
        <source>Li&amp;ghts</source>
        <translation>ライト(&amp;G)</translation>
    </message>
    <message>
        <source>Paint O&amp;n</source>
        <translation>ペイント対象(&amp;N)</translation>
    </message>
    <message>
        <source>B&amp;rush</source>
        <translation>ブラシ(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Whole Mesh</source>
        <translation>メッシュ全体(&amp;W)</translation>
    </message>
    <message>
        <source>Sharp Ed&amp;ges</source>
        <translation>シャープエッジ(&amp;G)</translation>
    </message>
    <message>
        <source>Tool Strip</source>
        <translation>ツールストリップ</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>Open a model or a document, or drop one on the window</source>
        <translation>モデルやドキュメントを開きます。ドロップもできます</translation>
    </message>
    <message>
        <source>&amp;Simplify</source>
        <translation>簡略化(&amp;S)</translation>
    </message>
    <message>
        <source>Fewer triangles, and so larger facets. Start here with a scan</source>
        <translation>三角形を減らし、面を大きくします。スキャンはここから</translation>
    </message>
    <message>
        <source>Brush where the model is faceted, soft or coloured</source>
        <translation>ファセット、ソフト、色をブラシで塗り分けます</translation>
    </message>
    <message>
        <source>Mark Soft and &amp;Hard Areas</source>
        <translation>ソフトとハードの範囲を表示(&amp;H)</translation>
    </message>
    <message>
        <source>Colour the model by its painted normals, and show sharp edges</source>
        <translation>ペイントした法線でモデルを色分けし、シャープエッジを表示します</translation>
    </message>
    <message>
        <source>Show &amp;Original</source>
        <translation>元の状態を表示(&amp;O)</translation>
    </message>
    <message>
        <source>Switch between before and after your paint</source>
        <translation>ペイントの前と後を切り替えます</translation>
    </message>
    <message>
        <source>&amp;Facet</source>
        <translation>ファセット化(&amp;F)</translation>
    </message>
    <message>
        <source>Show each face flat, and keep the shape. Click a part first to facet only that</source>
        <translation>形はそのまま、各面を平らに見せます。先にパーツをクリックすると、そこだけが対象になります</translation>
    </message>
    <message>
        <source>Look and Se&amp;lect</source>
        <translation>表示と選択(&amp;L)</translation>
    </message>
    <message>
        <source>Put the tools down. Drag to orbit, and click to select</source>
        <translation>ツールを終了します。ドラッグで回転、クリックで選択します</translation>
    </message>
    <message>
        <source>Next Axis of the Section</source>
        <translation>断面の次の軸</translation>
    </message>
    <message>
        <source>Appl&amp;y the Tool</source>
        <translation>ツールを適用(&amp;Y)</translation>
    </message>
    <message>
        <source>Use the tool, at its strength, on all that is selected</source>
        <translation>現在の強さで、選択範囲全体にツールを適用します</translation>
    </message>
    <message>
        <source>Pre&amp;view the Tool</source>
        <translation>ツールをプレビュー(&amp;V)</translation>
    </message>
    <message>
        <source>Show the tool on all that is selected, and change nothing</source>
        <translation>何も変更せずに、選択範囲全体にツールの効果を表示します</translation>
    </message>
    <message>
        <source>Back to Your Look</source>
        <translation>自分のルックに戻る</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>ライトを削除</translation>
    </message>
    <message>
        <source>L&amp;oop</source>
        <translation>ループ(&amp;O)</translation>
    </message>
    <message>
        <source>Start again at the end</source>
        <translation>最後まで再生したら最初に戻ります</translation>
    </message>
    <message>
        <source>Copy Warnings</source>
        <translation>警告をコピー</translation>
    </message>
    <message>
        <source>Clear Warnings</source>
        <translation>警告を消去</translation>
    </message>
    <message>
        <source>Cancel the &amp;Job</source>
        <translation>処理をキャンセル(&amp;J)</translation>
    </message>
    <message>
        <source>Stop this and keep everything as it was</source>
        <translation>処理を中止し、元の状態を保ちます</translation>
    </message>
    <message>
        <source>&amp;Hide All Panels</source>
        <translation>すべてのパネルを隠す(&amp;H)</translation>
    </message>
    <message>
        <source>Give the whole window to the view</source>
        <translation>ウィンドウ全体をビューに使います</translation>
    </message>
    <message>
        <source>&amp;Find a Command…</source>
        <translation>コマンドを検索(&amp;F)…</translation>
    </message>
    <message>
        <source>Search all menus by name</source>
        <translation>すべてのメニューを名前で検索します</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Export Man&amp;y Files…</source>
        <translation>複数のファイルをエクスポート(&amp;Y)…</translation>
    </message>
    <message>
        <source>Do the same to the other files of the Files panel</source>
        <translation>ファイルパネルのほかのファイルにも同じ処理をします</translation>
    </message>
    <message>
        <source>&amp;System Information</source>
        <translation>システム情報(&amp;S)</translation>
    </message>
    <message>
        <source>Check the graphics driver, for a report of a fault</source>
        <translation>不具合の報告用にグラフィックスドライバーを検査します</translation>
    </message>
</context>
<context>
    <name>ManualDialog</name>
    <message>
        <source>Manual</source>
        <translation>マニュアル</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
</context>
<context>
    <name>MapForm</name>
    <message>
        <source>Choose an image, or drop one here</source>
        <translation>画像を選ぶか、ここにドロップします</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>探す…</translation>
    </message>
    <message>
        <source>Find the missing file</source>
        <translation>見つからないファイルを探します</translation>
    </message>
    <message>
        <source>Pixelated</source>
        <translation>ピクセル表示</translation>
    </message>
    <message>
        <source>Show hard-edged texels instead of smooth ones</source>
        <translation>テクセルを補間せずに表示します</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Remove this map</source>
        <translation>このマップを外します</translation>
    </message>
</context>
<context>
    <name>MaterialPanel</name>
    <message>
        <source>Material</source>
        <translation>マテリアル</translation>
    </message>
    <message>
        <source>The material to edit. Clicking a mesh chooses its material</source>
        <translation>編集するマテリアルです。メッシュをクリックしても選べます</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Multiplies the diffuse map and the vertex colours</source>
        <translation>ディフューズマップと頂点カラーに乗算されます</translation>
    </message>
    <message>
        <source>Emissive</source>
        <translation>発光</translation>
    </message>
    <message>
        <source>A colour that the surface gives off, whatever the light</source>
        <translation>ライトに関係なく表面が放つ色</translation>
    </message>
    <message>
        <source>Specular</source>
        <translation>スペキュラー</translation>
    </message>
    <message>
        <source>How bright the highlight is</source>
        <translation>ハイライトの明るさ</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>光沢</translation>
    </message>
    <message>
        <source>How small and sharp the highlight is</source>
        <translation>ハイライトの小ささと鋭さ</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>1 is solid and 0 is invisible</source>
        <translation>1 で不透明、0 で透明です</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>マップ</translation>
    </message>
    <message>
        <source>Diffuse Map</source>
        <translation>ディフューズマップ</translation>
    </message>
    <message>
        <source>Specular Map</source>
        <translation>スペキュラーマップ</translation>
    </message>
    <message>
        <source>Gloss Map</source>
        <translation>光沢マップ</translation>
    </message>
    <message>
        <source>Own Shading</source>
        <translation>個別のシェーディング</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Draw this material in another mode than the rest of the scene</source>
        <translation>このマテリアルをシーンとは別のモードで描画します</translation>
    </message>
    <message>
        <source>Own blend</source>
        <translation>個別のブレンド</translation>
    </message>
    <message>
        <source>Use a blend for this material instead of the scene&apos;s</source>
        <translation>シーンの値の代わりに、このマテリアル用のブレンドを使います</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ブレンド</translation>
    </message>
    <message>
        <source>0 is soft and 1 is faceted</source>
        <translation>0 で滑らか、1 でファセットです</translation>
    </message>
    <message>
        <source>Metallic</source>
        <translation>メタリック</translation>
    </message>
    <message>
        <source>0 is plastic, wood or stone, and 1 is metal</source>
        <translation>0 はプラスチック、木、石で、1 は金属です</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗さ</translation>
    </message>
    <message>
        <source>0 is a mirror and 1 is matt</source>
        <translation>0 は鏡面で、1 はつや消しです</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Multiplies the emissive colour</source>
        <translation>発光色に掛ける値です</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>法線の強さ</translation>
    </message>
    <message>
        <source>How far the normal map bends the normals</source>
        <translation>法線マップが法線を曲げる量です</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>オクルージョン</translation>
    </message>
    <message>
        <source>How much the occlusion map darkens</source>
        <translation>オクルージョンマップで暗くする量です</translation>
    </message>
    <message>
        <source>Reflectance</source>
        <translation>反射率</translation>
    </message>
    <message>
        <source>How much a surface that is not metal reflects</source>
        <translation>金属でない面が反射する量です</translation>
    </message>
    <message>
        <source>IOR</source>
        <translation>屈折率</translation>
    </message>
    <message>
        <source>The index of refraction. A higher one reflects more</source>
        <translation>屈折率です。高いほど強く反射します</translation>
    </message>
    <message>
        <source>Clearcoat</source>
        <translation>クリアコート</translation>
    </message>
    <message>
        <source>A layer of varnish</source>
        <translation>ニスの層です</translation>
    </message>
    <message>
        <source>Coat roughness</source>
        <translation>コートの粗さ</translation>
    </message>
    <message>
        <source>How matt the varnish is</source>
        <translation>ニスのつや消しの度合いです</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>透過</translation>
    </message>
    <message>
        <source>How much light passes through, as in glass</source>
        <translation>ガラスのように光を通す量です</translation>
    </message>
    <message>
        <source>Double-sided</source>
        <translation>両面</translation>
    </message>
    <message>
        <source>Draw the back of each face too</source>
        <translation>各面の裏側も描きます</translation>
    </message>
    <message>
        <source>Pixel art</source>
        <translation>ドット絵</translation>
    </message>
    <message>
        <source>Show and export every map of every material with hard-edged texels</source>
        <translation>すべてのマテリアルのマップを、テクセルをぼかさずに表示してエクスポートします</translation>
    </message>
    <message>
        <source>Metal and Roughness Map</source>
        <translation>メタリック・粗さマップ</translation>
    </message>
    <message>
        <source>Specular and Glossiness Map</source>
        <translation>スペキュラー・光沢マップ</translation>
    </message>
    <message>
        <source>Normal Map</source>
        <translation>法線マップ</translation>
    </message>
    <message>
        <source>Occlusion Map</source>
        <translation>オクルージョンマップ</translation>
    </message>
    <message>
        <source>Emissive Map</source>
        <translation>発光マップ</translation>
    </message>
    <message>
        <source>Reflectance Map</source>
        <translation>反射率マップ</translation>
    </message>
    <message>
        <source>Reflection Colour Map</source>
        <translation>反射色マップ</translation>
    </message>
    <message>
        <source>Clearcoat Map</source>
        <translation>クリアコートマップ</translation>
    </message>
    <message>
        <source>Clearcoat Roughness Map</source>
        <translation>クリアコートの粗さマップ</translation>
    </message>
    <message>
        <source>Clearcoat Normal Map</source>
        <translation>クリアコートの法線マップ</translation>
    </message>
    <message>
        <source>Transmission Map</source>
        <translation>透過マップ</translation>
    </message>
</context>
<context>
    <name>OpenOptions</name>
    <message>
        <source>No</source>
        <translation>しない</translation>
    </message>
    <message>
        <source>By polygons</source>
        <translation>ポリゴン単位</translation>
    </message>
    <message>
        <source>By triangles</source>
        <translation>三角形単位</translation>
    </message>
    <message>
        <source>Split faces</source>
        <translation>面を分割</translation>
    </message>
    <message>
        <source>Gives each face vertices of its own, for programs that ignore normals. For the look alone, use Facet</source>
        <translation>法線を無視するプログラム向けに、面ごとに独自の頂点を持たせます。見た目だけならファセット化を使います</translation>
    </message>
</context>
<context>
    <name>PaintPanel</name>
    <message>
        <source>Piece</source>
        <translation>パーツ</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>The size of the brush on screen. [ and ] change it</source>
        <translation>画面上のブラシの大きさです。[ と ] で変更できます</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Fall-off</source>
        <translation>減衰</translation>
    </message>
    <message>
        <source>How much of the brush fades towards its rim</source>
        <translation>ブラシが縁に向かって弱まる割合</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>ミラー</translation>
    </message>
    <message>
        <source>Mirror X</source>
        <translation>X ミラー</translation>
    </message>
    <message>
        <source>Mirror Y</source>
        <translation>Y ミラー</translation>
    </message>
    <message>
        <source>Mirror Z</source>
        <translation>Z ミラー</translation>
    </message>
    <message>
        <source>Use pen pressure</source>
        <translation>筆圧を使う</translation>
    </message>
    <message>
        <source>Press harder on a tablet for more strength</source>
        <translation>タブレットで強く押すほど強く効きます</translation>
    </message>
    <message>
        <source>Reach hidden surfaces</source>
        <translation>隠れた面にも届かせる</translation>
    </message>
    <message>
        <source>Also paint what lies behind or faces away</source>
        <translation>奥にある面や裏側の面にもペイントします</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>マテリアル</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>How far one stroke or click goes</source>
        <translation>1 回のストロークやクリックの効き方</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>A region ends, and By Angle marks edges, where faces meet at more degrees than this</source>
        <translation>面がこの度数を超えて折れる所で領域が終わり、「角度から」がエッジをマークします</translation>
    </message>
    <message>
        <source>Sharp Edges</source>
        <translation>シャープエッジ</translation>
    </message>
    <message>
        <source>From File</source>
        <translation>ファイルから</translation>
    </message>
    <message>
        <source>By Angle</source>
        <translation>角度から</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Light the backs alike</source>
        <translation>裏面も同じように照らす</translation>
    </message>
    <message>
        <source>Engines reverse normals on the back of a face. This makes the export copy such faces, and shows the result</source>
        <translation>エンジンは面の裏側で法線を反転します。エクスポート時にその面を複製し、結果を表示します</translation>
    </message>
    <message>
        <source>Normals near the brush</source>
        <translation>ブラシ付近の法線</translation>
    </message>
    <message>
        <source>Show the normals under the brush as short lines</source>
        <translation>ブラシの下の法線を短い線で表示します</translation>
    </message>
</context>
<context>
    <name>PlayerPanel</name>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Search clips</source>
        <translation>クリップを検索</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>10%</source>
        <translation>10%</translation>
    </message>
    <message>
        <source>25%</source>
        <translation>25%</translation>
    </message>
    <message>
        <source>50%</source>
        <translation>50%</translation>
    </message>
    <message>
        <source>100%</source>
        <translation>100%</translation>
    </message>
    <message>
        <source>200%</source>
        <translation>200%</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Look through one of the file&apos;s cameras</source>
        <translation>ファイル内のカメラから見ます</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>バリアント</translation>
    </message>
    <message>
        <source>Show one of the file&apos;s sets of materials</source>
        <translation>ファイル内のマテリアルの組を表示します</translation>
    </message>
</context>
<context>
    <name>ScenePanel</name>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Isolate</source>
        <translation>単独表示</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>シーン</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>拡大縮小</translation>
    </message>
    <message>
        <source>Which of the file&apos;s scenes is shown</source>
        <translation>ファイルのどのシーンを表示するか</translation>
    </message>
</context>
<context>
    <name>ShadingPanel</name>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比較対象</translation>
    </message>
    <message>
        <source>The mode to the right of the line</source>
        <translation>線の右側のモード</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>ブレンド</translation>
    </message>
    <message>
        <source>0 is soft and 1 is faceted</source>
        <translation>0 で滑らか、1 でファセットです</translation>
    </message>
    <message>
        <source>Soft side</source>
        <translation>滑らかな側</translation>
    </message>
    <message>
        <source>Blend from fully soft normals, or from the file&apos;s own</source>
        <translation>完全に滑らかな法線とファイルの法線の、どちらからブレンドするか</translation>
    </message>
    <message>
        <source>Soft normals</source>
        <translation>滑らかな法線</translation>
    </message>
    <message>
        <source>File normals</source>
        <translation>ファイルの法線</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Treat quads and n-gons as one face, or as their triangles</source>
        <translation>四角形や多角形を 1 つの面として扱うか、三角形として扱うか</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>ポリゴン</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Crease angle</source>
        <translation>折り目の角度</translation>
    </message>
    <message>
        <source>Where the file has no normals, edges sharper than this stay hard</source>
        <translation>ファイルに法線がない場合、これより鋭い辺はハードになります</translation>
    </message>
    <message>
        <source>Colour space</source>
        <translation>色空間</translation>
    </message>
    <message>
        <source>Linear is right. Gamma lights the stored values, as old hardware did</source>
        <translation>正しいのはリニアです。ガンマは昔のハードウェアと同様に、保存された値をそのまま照らします</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>リニア</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>ガンマ</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>The width of the lines, in pixels</source>
        <translation>線の幅 (ピクセル)</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>ワイヤー</translation>
    </message>
    <message>
        <source>The colour of the lines</source>
        <translation>線の色</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>ハイライト</translation>
    </message>
    <message>
        <source>The colour in the middle of each line</source>
        <translation>線の中心の色</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>面</translation>
    </message>
    <message>
        <source>The colour between the lines</source>
        <translation>線と線の間の色</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>グロー</translation>
    </message>
    <message>
        <source>A halo round the lines</source>
        <translation>線の周りの光のにじみ</translation>
    </message>
    <message>
        <source>Wire overlay</source>
        <translation>ワイヤーを重ねる</translation>
    </message>
    <message>
        <source>Draw the edges as thin lines over this mode</source>
        <translation>このモードの上に辺を細い線で描きます</translation>
    </message>
    <message>
        <source>Antialiasing</source>
        <translation>アンチエイリアス</translation>
    </message>
    <message>
        <source>Smooth the stair-steps on edges</source>
        <translation>輪郭のギザギザを滑らかにします</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>環境</translation>
    </message>
    <message>
        <source>The surroundings that light the model and are reflected in it</source>
        <translation>モデルを照らし、モデルに映り込む周囲の環境です</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>How bright the surroundings are</source>
        <translation>環境の明るさです</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Turns the surroundings, in degrees</source>
        <translation>環境を回転します（度）</translation>
    </message>
    <message>
        <source>Show as backdrop</source>
        <translation>背景として表示</translation>
    </message>
    <message>
        <source>Draw the surroundings behind the model</source>
        <translation>モデルの後ろに環境を描きます</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>Multiplies all light</source>
        <translation>すべての光に掛ける値です</translation>
    </message>
    <message>
        <source>Tone mapping</source>
        <translation>トーンマッピング</translation>
    </message>
    <message>
        <source>Neutral eases bright colours towards white instead of cutting them off</source>
        <translation>ニュートラルは、明るい色を切り捨てずになだらかに白へ近づけます</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>ニュートラル</translation>
    </message>
    <message>
        <source>Normal maps</source>
        <translation>法線マップ</translation>
    </message>
    <message>
        <source>Let normal maps bend the normals in this mode too</source>
        <translation>このモードでも法線マップで法線を曲げます</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>階調</translation>
    </message>
    <message>
        <source>Rim</source>
        <translation>リム</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>輪郭線</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>線の色</translation>
    </message>
    <message>
        <source>Matcap</source>
        <translation>Matcap</translation>
    </message>
    <message>
        <source>Keep the model&apos;s colours</source>
        <translation>モデルの色を残す</translation>
    </message>
    <message>
        <source>Turn into Paint</source>
        <translation>ペイントに変換</translation>
    </message>
</context>
<context>
    <name>ShapeDialog</name>
    <message>
        <source>Add Shape</source>
        <translation>形状を追加</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>The number of rings</source>
        <translation>リングの数</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Points along each side</source>
        <translation>1 辺あたりの点の数</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>How tall the hills are</source>
        <translation>丘の高さ</translation>
    </message>
    <message>
        <source>Octaves</source>
        <translation>オクターブ</translation>
    </message>
    <message>
        <source>How many layers of finer detail</source>
        <translation>細かいディテールを重ねる数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Each number gives another landscape</source>
        <translation>数値ごとに別の地形になります</translation>
    </message>
    <message>
        <source>Heightmap</source>
        <translation>ハイトマップ</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Take the heights from an image instead of noise</source>
        <translation>ノイズの代わりに画像から高さを取ります</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
</context>
<context>
    <name>SimplifyPanel</name>
    <message>
        <source>Simplify</source>
        <translation>簡略化</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>The most triangles to keep</source>
        <translation>残す三角形の最大数</translation>
    </message>
    <message>
        <source>Faceted</source>
        <translation>ファセット化</translation>
    </message>
    <message>
        <source>Paint every face hard, so that each shows as a facet</source>
        <translation>すべての面をハードに塗り、ファセットとして表示します</translation>
    </message>
    <message>
        <source>One colour for each face</source>
        <translation>面ごとに 1 色</translation>
    </message>
    <message>
        <source>Replace the texture by flat colours, as in classic low-poly art</source>
        <translation>古典的なローポリのように、テクスチャを単色の面に置き換えます</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>The most colours, kept as one small image</source>
        <translation>色数の上限。1 枚の小さな画像として保持します</translation>
    </message>
    <message>
        <source>Any colours</source>
        <translation>色数の制限なし</translation>
    </message>
    <message>
        <source>Textures</source>
        <translation>テクスチャ</translation>
    </message>
    <message>
        <source>Whether the maps are drawn again on new UVs</source>
        <translation>新しい UV にマップを描き直すかどうか</translation>
    </message>
    <message>
        <source>Draw again if needed</source>
        <translation>必要なら描き直す</translation>
    </message>
    <message>
        <source>Keep the UVs</source>
        <translation>UV を保持</translation>
    </message>
    <message>
        <source>1024 pixels</source>
        <translation>1024 ピクセル</translation>
    </message>
    <message>
        <source>2048 pixels</source>
        <translation>2048 ピクセル</translation>
    </message>
    <message>
        <source>4096 pixels</source>
        <translation>4096 ピクセル</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>対称性</translation>
    </message>
    <message>
        <source>Whether both halves get the same facets</source>
        <translation>両側を同じファセットにするかどうか</translation>
    </message>
    <message>
        <source>Keep if there is one</source>
        <translation>あれば保持</translation>
    </message>
    <message>
        <source>Across X</source>
        <translation>X 方向</translation>
    </message>
    <message>
        <source>Across Y</source>
        <translation>Y 方向</translation>
    </message>
    <message>
        <source>Across Z</source>
        <translation>Z 方向</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>Detail brush</source>
        <translation>ディテールブラシ</translation>
    </message>
    <message>
        <source>Drag on the model to say where the triangles go</source>
        <translation>モデル上をドラッグして三角形の配分を指定します</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Smaller facets</source>
        <translation>ファセットを小さく</translation>
    </message>
    <message>
        <source>Larger facets</source>
        <translation>ファセットを大きく</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>ブラシサイズ</translation>
    </message>
    <message>
        <source>Mirror the brush</source>
        <translation>ブラシをミラー</translation>
    </message>
    <message>
        <source>Paint both sides of the model</source>
        <translation>モデルの両側を塗ります</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
</context>
<context>
    <name>SystemDialog</name>
    <message>
        <source>System Information</source>
        <translation>システム情報</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>レポート</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>処理中…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
</context>
<context>
    <name>WarningsPanel</name>
    <message>
        <source>Warnings</source>
        <translation>警告</translation>
    </message>
</context>
<context>
    <name>facetry::Text</name>
    <message>
        <source>The shading mode: %1.</source>
        <translation>シェーディングモード: %1。</translation>
    </message>
    <message>
        <source>From 0 (soft) to 1 (faceted), for the blended mode.</source>
        <translation>blended モード用。0 (滑らか) から 1 (ファセット)。</translation>
    </message>
    <message>
        <source>Any key of the look, such as material.gloss=64. May be repeated.</source>
        <translation>ルックの任意のキー (例: material.gloss=64)。複数指定できます。</translation>
    </message>
    <message>
        <source>Facet on import, by triangles or polygons.</source>
        <translation>読み込み時に triangles または polygons でファセット化します。</translation>
    </message>
    <message>
        <source>Reduce to at most N triangles, before faceting.</source>
        <translation>ファセット化の前に、三角形を N 個以下に減らします。</translation>
    </message>
    <message>
        <source>Take the weights from red, uv1, uv2 or angle.</source>
        <translation>ウェイトを red、uv1、uv2、angle のいずれかから取ります。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>標準出力に書き込めません。</translation>
    </message>
    <message>
        <source>Give a model, a document or a shape as input.</source>
        <translation>モデル、ドキュメント、形状のいずれかを入力に指定してください。</translation>
    </message>
    <message>
        <source>--set needs KEY=VALUE, not &quot;%1&quot;.</source>
        <translation>--set には「%1」ではなく KEY=VALUE が必要です。</translation>
    </message>
    <message>
        <source>--simplify needs a whole number of triangles, 1 or more.</source>
        <translation>--simplify には三角形の数を 1 以上の整数で指定してください。</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>書き出すファイルを -o で指定してください。</translation>
    </message>
    <message>
        <source>%1 is the input. Give the output another name.</source>
        <translation>%1 は入力ファイルです。出力には別の名前を付けてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be %2.</source>
        <translation>「%1」に指定できるのは %2 です。</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>次のいずれか: %1</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>The file to write. Its extension is one of: %1.</source>
        <translation>書き出すファイル。拡張子は次のいずれかです: %1。</translation>
    </message>
    <message>
        <source>baked (the default) or original.</source>
        <translation>baked (既定) または original。</translation>
    </message>
    <message>
        <source>The extension of %1 must be one of: %2.</source>
        <translation>%1 の拡張子は次のいずれかにしてください: %2。</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb is not installed to stand in for one.</source>
        <translation>ディスプレイがなく、代わりに使う Xvfb もインストールされていません。</translation>
    </message>
    <message>
        <source>There is no display, and Xvfb did not start.</source>
        <translation>ディスプレイがなく、Xvfb も起動しませんでした。</translation>
    </message>
    <message>
        <source>Cannot use the display: %1</source>
        <translation>ディスプレイを使用できません: %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 から %2</translation>
    </message>
    <message>
        <source>%1 to %2, mean %3</source>
        <translation>%1 から %2、平均 %3</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1 (見つかりません)</translation>
    </message>
    <message>
        <source>Print JSON.</source>
        <translation>JSON で出力します。</translation>
    </message>
    <message>
        <source>--size must be WIDTHxHEIGHT, each from 1 to the limit of %1.</source>
        <translation>--size は 幅x高さ の形で、それぞれ 1 から上限の %1 までです。</translation>
    </message>
    <message>
        <source>The image to write.</source>
        <translation>書き出す画像。</translation>
    </message>
    <message>
        <source>Its size in pixels. The default is 1280x720.</source>
        <translation>サイズ (ピクセル)。既定は 1280x720 です。</translation>
    </message>
    <message>
        <source>Draw one labelled sheet of every mode.</source>
        <translation>全モードをラベル付きで 1 枚に描画します。</translation>
    </message>
    <message>
        <source>%1 does not have the extension of an image format, such as .png.</source>
        <translation>%1 の拡張子は .png などの画像形式ではありません。</translation>
    </message>
    <message>
        <source>There is no display to open a window on. &quot;facetry render&quot; works without one.</source>
        <translation>ウィンドウを開くディスプレイがありません。「facetry render」はディスプレイなしで動作します。</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>自動保存に失敗しました。%1</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>ペイント</translation>
    </message>
    <message>
        <source>The file has no meshes, so its nodes are shown as markers.</source>
        <translation>ファイルにメッシュがないため、ノードをマーカーで表示します。</translation>
    </message>
    <message>
        <source>The node &quot;%1&quot; refers to something that is not there.</source>
        <translation>ノード「%1」が存在しないものを参照しています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies so far from the origin that it lost precision in this format. OBJ and PLY keep it.</source>
        <translation>「%1」は原点から遠すぎるため、この形式では精度が失われました。OBJ と PLY なら精度が保たれます。</translation>
    </message>
    <message>
        <source>It is not in a format that can be read.</source>
        <translation>読み込める形式ではありません。</translation>
    </message>
    <message>
        <source>It needs more memory than there is. Its counts may be larger than the file.</source>
        <translation>メモリが足りません。要素数がファイルの内容より大きい可能性があります。</translation>
    </message>
    <message>
        <source>It is damaged or cut off.</source>
        <translation>破損しているか、途中で切れています。</translation>
    </message>
    <message>
        <source>It is damaged: %1</source>
        <translation>破損しています: %1</translation>
    </message>
    <message>
        <source>A face refers to vertex %1, which is out of range: there are %2.</source>
        <translation>面が範囲外の頂点 %1 を参照しています。頂点は %2 個です。</translation>
    </message>
    <message>
        <source>The helper process did not start: %1</source>
        <translation>補助プロセスが起動しませんでした: %1</translation>
    </message>
    <message>
        <source>The document is damaged or cut off at: %1</source>
        <translation>ドキュメントが次の箇所で破損しているか切れています: %1</translation>
    </message>
    <message>
        <source>The mesh &quot;%1&quot; is damaged.</source>
        <translation>メッシュ「%1」が破損しています。</translation>
    </message>
    <message>
        <source>It was saved in format version %1 by a newer Facetry. This one reads up to version %2.</source>
        <translation>新しい Facetry により形式バージョン %1 で保存されています。この Facetry が読めるのはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; is missing: %2</source>
        <translation>テクスチャ「%1」がありません: %2</translation>
    </message>
    <message>
        <source>The file was not found.</source>
        <translation>ファイルが見つかりません。</translation>
    </message>
    <message>
        <source>The source file&apos;s animation is left out.</source>
        <translation>元ファイルのアニメーションは含まれません。</translation>
    </message>
    <message>
        <source>The source file&apos;s skinning is left out: the model stands in its rest pose.</source>
        <translation>元ファイルのスキニングは含まれず、モデルはレストポーズになります。</translation>
    </message>
    <message>
        <source>The source file&apos;s morph targets are left out.</source>
        <translation>元ファイルのモーフターゲットは含まれません。</translation>
    </message>
    <message>
        <source>The source file&apos;s cameras and lights are left out.</source>
        <translation>元ファイルのカメラとライトは含まれません。</translation>
    </message>
    <message>
        <source>The source file&apos;s normal, height and occlusion maps are left out.</source>
        <translation>元ファイルの法線、高さ、オクルージョンのマップは含まれません。</translation>
    </message>
    <message>
        <source>Hidden nodes are left out.</source>
        <translation>非表示のノードは含まれません。</translation>
    </message>
    <message>
        <source>Missing textures are left out.</source>
        <translation>見つからないテクスチャは含まれません。</translation>
    </message>
    <message>
        <source>Neon and wire lines need a shader, and are left out.</source>
        <translation>ネオンとワイヤーの線はシェーダーが必要なため含まれません。</translation>
    </message>
    <message>
        <source>This format has no such place for the raw weights, so they are left out.</source>
        <translation>この形式にはその格納先がないため、元のウェイトは含まれません。</translation>
    </message>
    <message>
        <source>A mesh has no free UV set, so its raw weights are left out.</source>
        <translation>空き UV セットのないメッシュには元のウェイトが含まれません。</translation>
    </message>
    <message>
        <source>The weights replace the red of the vertex colours.</source>
        <translation>頂点カラーの赤はウェイトに置き換わります。</translation>
    </message>
    <message>
        <source>Points are left out.</source>
        <translation>点は含まれません。</translation>
    </message>
    <message>
        <source>Lines are left out.</source>
        <translation>線は含まれません。</translation>
    </message>
    <message>
        <source>Quads and n-gons become triangles.</source>
        <translation>四角形と多角形は三角形になります。</translation>
    </message>
    <message>
        <source>The hierarchy is flattened, and instances become copies.</source>
        <translation>階層は平坦化され、インスタンスはコピーになります。</translation>
    </message>
    <message>
        <source>PLY holds one texture at most, so the textures are left out.</source>
        <translation>PLY のテクスチャは 1 枚までのため、テクスチャは含まれません。</translation>
    </message>
    <message>
        <source>There is nothing visible that this format can hold.</source>
        <translation>この形式に格納できる表示中のものがありません。</translation>
    </message>
    <message>
        <source>The file is cut off: it ends in the middle of its data.</source>
        <translation>ファイルがデータの途中で切れています。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>そのファイルは存在しません。</translation>
    </message>
    <message>
        <source>It is not a regular file.</source>
        <translation>通常のファイルではありません。</translation>
    </message>
    <message>
        <source>Its JSON is damaged or cut off: %1</source>
        <translation>JSON が破損しているか切れています: %1</translation>
    </message>
    <message>
        <source>The scene is larger than the 4 GB that a glTF file can hold.</source>
        <translation>シーンが glTF ファイルの上限である 4 GB を超えています。</translation>
    </message>
    <message>
        <source>At %1 by %2 pixels it is over the limit of %3 pixels.</source>
        <translation>%1×%2 ピクセルは上限の %3 ピクセルを超えています。</translation>
    </message>
    <message>
        <source>It is not an image that can be read.</source>
        <translation>読み込める画像ではありません。</translation>
    </message>
    <message>
        <source>Cannot open %1: %2</source>
        <translation>%1 を開けません: %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが足りません。</translation>
    </message>
    <message>
        <source>Faces of &quot;%1&quot; were skipped because a vertex is not a finite number: %2</source>
        <translation>頂点が有限の数でないためスキップした「%1」の面: %2</translation>
    </message>
    <message>
        <source>A mesh is over the limit of %1 triangles.</source>
        <translation>メッシュの三角形が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>A polygon is over the limit of %1 corners.</source>
        <translation>ポリゴンの頂点が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known key.</source>
        <translation>「%1」は不明なキーです。</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true または false</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文字列</translation>
    </message>
    <message>
        <source>a colour such as &quot;#80a0ff&quot;, or three numbers from 0 to 1</source>
        <translation>&quot;#80a0ff&quot; のような色、または 0 から 1 の 3 つの数値</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 から %2 の数値</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1 から %2 の整数</translation>
    </message>
    <message>
        <source>a list of %1 numbers</source>
        <translation>%1 個の数値のリスト</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>It holds no geometry.</source>
        <translation>ジオメトリがありません。</translation>
    </message>
    <message>
        <source>Bad shape %1: %2</source>
        <translation>形状 %1 が正しくありません: %2</translation>
    </message>
    <message>
        <source>&quot;version&quot; is %1, but this Facetry reads looks up to version %2.</source>
        <translation>「version」は %1 ですが、この Facetry が読めるルックはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>It is not a JSON object.</source>
        <translation>JSON オブジェクトではありません。</translation>
    </message>
    <message>
        <source>Bad look in %1: %2</source>
        <translation>%1 のルックが正しくありません: %2</translation>
    </message>
    <message>
        <source>Faces refer to UVs or normals, but the file has none.</source>
        <translation>面が UV または法線を参照していますが、ファイルにはありません。</translation>
    </message>
    <message>
        <source>index %1 is out of range: there are %2.</source>
        <translation>インデックス %1 は範囲外です。要素は %2 個です。</translation>
    </message>
    <message>
        <source>a face is cut off.</source>
        <translation>面が途中で切れています。</translation>
    </message>
    <message>
        <source>Lines that start with these words were skipped: %1</source>
        <translation>次の語で始まる行をスキップしました: %1</translation>
    </message>
    <message>
        <source>The file has no faces, so its vertices are shown as points.</source>
        <translation>ファイルに面がないため、頂点を点として表示します。</translation>
    </message>
    <message>
        <source>The material file &quot;%1&quot; was not found.</source>
        <translation>マテリアルファイル「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>The material &quot;%1&quot; is not in any material file.</source>
        <translation>マテリアル「%1」はどのマテリアルファイルにもありません。</translation>
    </message>
    <message>
        <source>It is not an OBJ file: it holds binary data.</source>
        <translation>OBJ ファイルではありません。バイナリデータが含まれています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY type.</source>
        <translation>「%1」は PLY の型ではありません。</translation>
    </message>
    <message>
        <source>It is not a whole PLY file: the header has no end.</source>
        <translation>完全な PLY ファイルではありません。ヘッダーに終わりがありません。</translation>
    </message>
    <message>
        <source>The file is cut off: its header counts %1 of &quot;%2&quot;, which is more than it holds.</source>
        <translation>ファイルが切れています。ヘッダーには「%2」が %1 個とありますが、それだけのデータがありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY format.</source>
        <translation>「%1」は PLY の形式ではありません。</translation>
    </message>
    <message>
        <source>a count is negative.</source>
        <translation>要素数が負の値です。</translation>
    </message>
    <message>
        <source>It has no vertex positions.</source>
        <translation>頂点の位置がありません。</translation>
    </message>
    <message>
        <source>Data after the end of the model was skipped.</source>
        <translation>モデルの終わりより後のデータをスキップしました。</translation>
    </message>
    <message>
        <source>Its faces have no list of vertex indices.</source>
        <translation>面に頂点インデックスのリストがありません。</translation>
    </message>
    <message>
        <source>the file is cut off where a number should be.</source>
        <translation>数値があるはずの位置でファイルが切れています。</translation>
    </message>
    <message>
        <source>a number is missing.</source>
        <translation>数値がありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>「%1」は数値ではありません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number in range.</source>
        <translation>「%1」は範囲内の整数ではありません。</translation>
    </message>
    <message>
        <source>It is over the limit of %1 nodes and instances.</source>
        <translation>ノードとインスタンスが上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>Its nodes are nested deeper than the limit of %1, or in a cycle.</source>
        <translation>ノードの入れ子が上限の %1 段より深いか、循環しています。</translation>
    </message>
    <message>
        <source>The transform of the node &quot;%1&quot; is not finite.</source>
        <translation>ノード「%1」の変換が有限の値ではありません。</translation>
    </message>
    <message>
        <source>With its instances it is over the limit of %1 triangles.</source>
        <translation>インスタンスを含めると三角形が上限の %1 個を超えます。</translation>
    </message>
    <message>
        <source>longer than zero</source>
        <translation>長さが 0 でないベクトル</translation>
    </message>
    <message>
        <source>a list of at most %1 lights</source>
        <translation>%1 個以下のライトのリスト</translation>
    </message>
    <message>
        <source>Quad</source>
        <translation>四角形</translation>
    </message>
    <message>
        <source>Cube</source>
        <translation>立方体</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>球</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>It is a Git LFS pointer, not the model. Run &quot;git lfs pull&quot; to fetch the model.</source>
        <translation>モデルではなく Git LFS のポインターです。「git lfs pull」でモデルを取得してください。</translation>
    </message>
    <message>
        <source>It is an HTML web page, not a model. The download may have failed.</source>
        <translation>モデルではなく HTML のウェブページです。ダウンロードに失敗した可能性があります。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The file is cut off: its header counts %1 triangles, but it holds %2.</source>
        <translation>ファイルが切れています。ヘッダーには三角形が %1 個とありますが、実際は %2 個です。</translation>
    </message>
    <message>
        <source>The header counts %1 triangles, but the file holds %2. All were read.</source>
        <translation>ヘッダーには三角形が %1 個とありますが、実際は %2 個です。すべて読み込みました。</translation>
    </message>
    <message>
        <source>The file has no &quot;endsolid&quot;, so it may be cut off.</source>
        <translation>「endsolid」がないため、ファイルが切れている可能性があります。</translation>
    </message>
    <message>
        <source>The reader returned damaged data.</source>
        <translation>読み込み処理から破損したデータが返されました。</translation>
    </message>
    <message>
        <source>Facetry needs OpenGL 3.3, which this display does not offer. Update the graphics driver, or install Mesa&apos;s software renderer.</source>
        <translation>Facetry には OpenGL 3.3 が必要ですが、このディスプレイでは使えません。グラフィックドライバーを更新するか、Mesa のソフトウェアレンダラーをインストールしてください。</translation>
    </message>
    <message>
        <source>A shader failed to compile or link (%1):
%2</source>
        <translation>シェーダーのコンパイルまたはリンクに失敗しました (%1):
%2</translation>
    </message>
    <message>
        <source>The graphics card has no room for a picture of %1 by %2.</source>
        <translation>グラフィックカードに %1×%2 の画像を置く余裕がありません。</translation>
    </message>
    <message>
        <source>The graphics card ran out of memory.</source>
        <translation>グラフィックカードのメモリが足りません。</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; is larger than the graphics card allows, and is shown scaled down to %2 by %3.</source>
        <translation>テクスチャ「%1」はグラフィックカードの上限より大きいため、%2×%3 に縮小して表示します。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Light %1</source>
        <translation>ライト %1</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>太陽</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>空</translation>
    </message>
    <message>
        <source>Left rim</source>
        <translation>左リム</translation>
    </message>
    <message>
        <source>Right rim</source>
        <translation>右リム</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>フィル</translation>
    </message>
    <message>
        <source>Magenta</source>
        <translation>マゼンタ</translation>
    </message>
    <message>
        <source>Cyan</source>
        <translation>シアン</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>バック</translation>
    </message>
    <message>
        <source>Too few triangles were left for these meshes, so they were removed: %1</source>
        <translation>三角形の割り当てが少なすぎるため、次のメッシュを削除しました: %1</translation>
    </message>
    <message>
        <source>These meshes have no vertex colours to take weights from: %1</source>
        <translation>次のメッシュにはウェイトを取る頂点カラーがありません: %1</translation>
    </message>
    <message>
        <source>These meshes have no such UV set to take weights from: %1</source>
        <translation>次のメッシュにはウェイトを取るその UV セットがありません: %1</translation>
    </message>
    <message>
        <source>Unlit</source>
        <translation>陰影なし</translation>
    </message>
    <message>
        <source>Shows the colours and textures as they are, with no light at all.</source>
        <translation>ライトを使わず、色とテクスチャをそのまま表示します。</translation>
    </message>
    <message>
        <source>Flat triangle</source>
        <translation>三角形ごと</translation>
    </message>
    <message>
        <source>Lights each triangle once, at its centre, so each has one shade.</source>
        <translation>三角形ごとに中心で 1 回照らすので、それぞれが一様な明るさになります。</translation>
    </message>
    <message>
        <source>Flat polygon</source>
        <translation>多角形ごと</translation>
    </message>
    <message>
        <source>Lights each quad or n-gon once, so no diagonal shows across it.</source>
        <translation>四角形や多角形ごとに 1 回照らすので、対角線が見えません。</translation>
    </message>
    <message>
        <source>Gouraud</source>
        <translation>グーロー</translation>
    </message>
    <message>
        <source>Lights the vertices and fades between them, so highlights cling to corners.</source>
        <translation>頂点を照らして間を補間するので、ハイライトが角に寄ります。</translation>
    </message>
    <message>
        <source>Lambert</source>
        <translation>ランバート</translation>
    </message>
    <message>
        <source>Lights every pixel by how squarely it faces the light, with no highlight.</source>
        <translation>光に向く度合いで各ピクセルを照らします。ハイライトはありません。</translation>
    </message>
    <message>
        <source>Phong</source>
        <translation>フォン</translation>
    </message>
    <message>
        <source>Adds a highlight where the reflected light points at the eye.</source>
        <translation>反射した光が目に向かう所にハイライトを加えます。</translation>
    </message>
    <message>
        <source>Blinn-Phong</source>
        <translation>Blinn-Phong</translation>
    </message>
    <message>
        <source>Adds a highlight where the surface faces halfway between light and eye.</source>
        <translation>面が光と目の中間を向く所にハイライトを加えます。</translation>
    </message>
    <message>
        <source>Derivative</source>
        <translation>微分</translation>
    </message>
    <message>
        <source>Finds each face&apos;s slope from neighbouring pixels: flat facets that still glint.</source>
        <translation>隣のピクセルから面の傾きを求めます。平らでも輝くファセットになります。</translation>
    </message>
    <message>
        <source>Blended</source>
        <translation>ブレンド</translation>
    </message>
    <message>
        <source>Mixes soft and faceted normals, by the blend and by what you paint.</source>
        <translation>ブレンド値とペイントに応じて、滑らかな法線と面の法線を混ぜます。</translation>
    </message>
    <message>
        <source>Neon</source>
        <translation>ネオン</translation>
    </message>
    <message>
        <source>Colours each pixel by its distance to the nearest edge.</source>
        <translation>最も近い辺までの距離で各ピクセルに色を付けます。</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>法線</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>ウェイト</translation>
    </message>
    <message>
        <source>Shows the painted weights, from purple (soft) to yellow (faceted).</source>
        <translation>ペイントしたウェイトを紫 (滑らか) から黄 (ファセット) で表示します。</translation>
    </message>
    <message>
        <source>UV</source>
        <translation>UV</translation>
    </message>
    <message>
        <source>Wraps a checker round the model to show stretching and seams.</source>
        <translation>市松模様を貼り、伸びや継ぎ目を表示します。</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>草</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>砂</translation>
    </message>
    <message>
        <source>Cliff</source>
        <translation>崖</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>雪</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>土</translation>
    </message>
    <message>
        <source>Bark</source>
        <translation>樹皮</translation>
    </message>
    <message>
        <source>Needles</source>
        <translation>針葉</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>葉</translation>
    </message>
    <message>
        <source>Blossom</source>
        <translation>花</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>石</translation>
    </message>
    <message>
        <source>Plaster</source>
        <translation>漆喰</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>屋根</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>ランプ</translation>
    </message>
    <message>
        <source>Cloud</source>
        <translation>雲</translation>
    </message>
    <message>
        <source>Island</source>
        <translation>島</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>陸地</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>海</translation>
    </message>
    <message>
        <source>Lighthouse</source>
        <translation>灯台</translation>
    </message>
    <message>
        <source>Pines</source>
        <translation>松林</translation>
    </message>
    <message>
        <source>Pine</source>
        <translation>松</translation>
    </message>
    <message>
        <source>Maples</source>
        <translation>カエデ林</translation>
    </message>
    <message>
        <source>Maple</source>
        <translation>カエデ</translation>
    </message>
    <message>
        <source>Cherry trees</source>
        <translation>桜並木</translation>
    </message>
    <message>
        <source>Cherry tree</source>
        <translation>桜</translation>
    </message>
    <message>
        <source>Rocks</source>
        <translation>岩場</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>岩</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1を変更</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>%1 is the model that you opened, and Facetry never overwrites that. Choose another name.</source>
        <translation>%1 は開いた元のモデルで、Facetry はこれを上書きしません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Clear List</source>
        <translation>一覧をクリア</translation>
    </message>
    <message>
        <source>Models and documents</source>
        <translation>モデルとドキュメント</translation>
    </message>
    <message>
        <source>Facetry documents</source>
        <translation>Facetry ドキュメント</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>インポート</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>This file has lights of its own. Choose them under Rigs in the Lights panel.</source>
        <translation>このファイルには独自のライトがあります。ライトパネルのプリセットから選べます。</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 を書き込んでいます</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save the changes to &quot;%1&quot;?</source>
        <translation>「%1」への変更を保存しますか?</translation>
    </message>
    <message>
        <source>Facetry did not close normally. Unsaved work on &quot;%1&quot; was kept, from %2.</source>
        <translation>Facetry は正常に終了しませんでした。「%1」の未保存の作業 (%2 時点) が残っています。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後で</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>マウス</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Drag, middle-drag or Alt+drag</source>
        <translation>ドラッグ、中ボタンドラッグ、Alt+ドラッグ</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>パン</translation>
    </message>
    <message>
        <source>Right-drag or Shift+middle-drag</source>
        <translation>右ドラッグ、Shift+中ボタンドラッグ</translation>
    </message>
    <message>
        <source>Zoom to the cursor</source>
        <translation>カーソル位置へズーム</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選択</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>クリック</translation>
    </message>
    <message>
        <source>Paint the other way</source>
        <translation>逆向きにペイント</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+ドラッグ</translation>
    </message>
    <message>
        <source>Blur</source>
        <translation>ぼかし</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+ドラッグ</translation>
    </message>
    <message>
        <source>Cancel a stroke</source>
        <translation>ストロークを取り消す</translation>
    </message>
    <message>
        <source>Compare the classic ways of shading a model, paint where it is faceted and where soft, and export that look to any engine.</source>
        <translation>古典的なシェーディング手法を比較し、ファセットにする所と滑らかにする所をペイントして、そのルックをどのエンジンにもエクスポートできます。</translation>
    </message>
    <message>
        <source>The German and Japanese texts are machine-translated.</source>
        <translation>ドイツ語と日本語のテキストは機械翻訳です。</translation>
    </message>
    <message>
        <source>Remove Light</source>
        <translation>ライトを削除</translation>
    </message>
    <message>
        <source>Switch Light</source>
        <translation>ライトのオン/オフ</translation>
    </message>
    <message>
        <source>Add Light</source>
        <translation>ライトを追加</translation>
    </message>
    <message>
        <source>Change Rig</source>
        <translation>プリセットを変更</translation>
    </message>
    <message>
        <source>Studio</source>
        <translation>スタジオ</translation>
    </message>
    <message>
        <source>Rim</source>
        <translation>リム</translation>
    </message>
    <message>
        <source>Neon Night</source>
        <translation>ネオンの夜</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>3D ビュー</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>A file is still being written.</source>
        <translation>ファイルをまだ書き込んでいます。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Same as the scene</source>
        <translation>シーンと同じ</translation>
    </message>
    <message>
        <source>Set Map</source>
        <translation>マップを設定</translation>
    </message>
    <message>
        <source>Material %1</source>
        <translation>マテリアル %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Triangles: %1</source>
        <translation>三角形: %1</translation>
    </message>
    <message>
        <source>From %1 triangles to %2.</source>
        <translation>三角形 %1 個から %2 個へ。</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>処理中…</translation>
    </message>
    <message>
        <source>Add Shape</source>
        <translation>形状を追加</translation>
    </message>
    <message>
        <source>Nothing.</source>
        <translation>ありません。</translation>
    </message>
    <message>
        <source>Load Look</source>
        <translation>ルックを読み込む</translation>
    </message>
    <message>
        <source>Copied the view to the clipboard.</source>
        <translation>ビューをクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Look files</source>
        <translation>ルックファイル</translation>
    </message>
    <message>
        <source>Save Look</source>
        <translation>ルックを保存</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>%1 already exists. Choose it by its full name to replace it.</source>
        <translation>%1 は既に存在します。置き換えるには完全な名前で選んでください。</translation>
    </message>
    <message>
        <source>Unnamed</source>
        <translation>名前なし</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Show or Hide</source>
        <translation>表示/非表示</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>すべて表示</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Faces %1   Triangles %2   Vertices %3</source>
        <translation>面 %1   三角形 %2   頂点 %3</translation>
    </message>
    <message>
        <source>How long the last frame took to draw</source>
        <translation>直前のフレームの描画時間</translation>
    </message>
    <message>
        <source>Drag on the model to paint, beside it to orbit. Ctrl inverts, Shift blurs, [ and ] resize.</source>
        <translation>モデル上のドラッグでペイント、外側で回転。Ctrl で反転、Shift でぼかし、[ と ] でサイズ変更。</translation>
    </message>
    <message>
        <source>Click a picture to choose its mode. Drag to orbit them all.</source>
        <translation>画像をクリックしてモードを選びます。ドラッグですべてが回転します。</translation>
    </message>
    <message>
        <source>Move Light</source>
        <translation>ライトを移動</translation>
    </message>
    <message>
        <source>Drop a model here, or choose File &gt; Open.</source>
        <translation>ここにモデルをドロップするか、ファイル &gt; 開く を選んでください。</translation>
    </message>
    <message>
        <source>0 soft</source>
        <translation>0 滑らか</translation>
    </message>
    <message>
        <source>faceted 1</source>
        <translation>ファセット 1</translation>
    </message>
    <message>
        <source>Which of a glTF file&apos;s scenes to show, by its name or its number from 0.</source>
        <translation>表示する glTF のシーン。名前か 0 からの番号で指定します。</translation>
    </message>
    <message>
        <source>Where the raw weights go: uv, red or none. By default a painted or blended mesh gets a UV set.</source>
        <translation>生のウェイトの書き出し先: uv、red、none。既定では、ペイント済みかブレンドのメッシュに UV セットが付きます。</translation>
    </message>
    <message>
        <source>The pose is written as a still model, without skins, morph targets or clips.</source>
        <translation>ポーズは、スキン、モーフターゲット、クリップのない静止モデルとして書き出されます。</translation>
    </message>
    <message>
        <source>%1 (%2 s)</source>
        <translation>%1 (%2 秒)</translation>
    </message>
    <message>
        <source>Prints the counts, bounds, weights, textures and rig of a model.</source>
        <translation>モデルの個数、範囲、ウェイト、テクスチャ、リグを表示します。</translation>
    </message>
    <message>
        <source>Pose the model in this clip, given by its name or its number from 0.</source>
        <translation>このクリップでポーズを付けます。名前か 0 からの番号で指定します。</translation>
    </message>
    <message>
        <source>The moment of the clip. The default is 0.</source>
        <translation>クリップ内の時刻。既定は 0 です。</translation>
    </message>
    <message>
        <source>--time needs a number of seconds, 0 or more.</source>
        <translation>--time には 0 以上の秒数が必要です。</translation>
    </message>
    <message>
        <source>There is no clip &quot;%1&quot;. The model has no clips.</source>
        <translation>クリップ「%1」はありません。このモデルにクリップはありません。</translation>
    </message>
    <message>
        <source>There is no clip &quot;%1&quot;. The model has:</source>
        <translation>クリップ「%1」はありません。このモデルにあるのは:</translation>
    </message>
    <message>
        <source>This vertex data is left out: %1</source>
        <translation>次の頂点データは省かれます: %1</translation>
    </message>
    <message>
        <source>An edit removed this vertex data: %1</source>
        <translation>編集で次の頂点データが失われました: %1</translation>
    </message>
    <message>
        <source>Only the scene that is shown is written.</source>
        <translation>表示中のシーンだけが書き出されます。</translation>
    </message>
    <message>
        <source>These parts of an imported file are left out: %1</source>
        <translation>インポートしたファイルの次の部分は省かれます: %1</translation>
    </message>
    <message>
        <source>These clips have nothing left to move, and are left out: %1</source>
        <translation>次のクリップは動かす対象がなくなったため省かれます: %1</translation>
    </message>
    <message>
        <source>These extensions are kept as they were, and may refer to things that edits have moved: %1</source>
        <translation>次の拡張はそのまま残りますが、編集で番号が変わったものを指している可能性があります: %1</translation>
    </message>
    <message>
        <source>Metal and roughness become specular and gloss.</source>
        <translation>メタルとラフネスはスペキュラーと光沢になります。</translation>
    </message>
    <message>
        <source>This format cannot say that a face is single-sided.</source>
        <translation>この形式では面が片面であることを表せません。</translation>
    </message>
    <message>
        <source>Missing textures keep their file names, but are not in the export.</source>
        <translation>見つからないテクスチャはファイル名だけが残り、エクスポートには含まれません。</translation>
    </message>
    <message>
        <source>%1 are left out.</source>
        <translation>%1は省かれます。</translation>
    </message>
    <message>
        <source>A gloss map takes the place of a metal and roughness map.</source>
        <translation>光沢マップがメタル・ラフネスマップを置き換えます。</translation>
    </message>
    <message>
        <source>It describes far more data than it holds. Its counts are out of range.</source>
        <translation>実際よりはるかに多くのデータが記述されています。個数が範囲外です。</translation>
    </message>
    <message>
        <source>The %1 data of %2 is damaged, or of a version that cannot be read.</source>
        <translation>%2 の %1 データが壊れているか、読めないバージョンです。</translation>
    </message>
    <message>
        <source>Its data file &quot;%1&quot; was not found.</source>
        <translation>データファイル「%1」が見つかりません。</translation>
    </message>
    <message>
        <source>%1 is out of range: its data is damaged or cut off.</source>
        <translation>%1 が範囲外です。データが壊れているか、途中で切れています。</translation>
    </message>
    <message>
        <source>Some nodes have several parents, which glTF forbids. Each was kept under its first.</source>
        <translation>複数の親を持つノードがあります (glTF では禁止)。それぞれ最初の親の下に置きました。</translation>
    </message>
    <message>
        <source>%1 is not valid glTF.</source>
        <translation>%1 は正しい glTF ではありません。</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 が範囲外です。</translation>
    </message>
    <message>
        <source>The required glTF extension %1 is not shown. A glTF export keeps it.</source>
        <translation>必須の glTF 拡張 %1 は表示されません。glTF のエクスポートには残ります。</translation>
    </message>
    <message>
        <source>The extras of its %1 were skipped.</source>
        <translation>%1 の extras は読み飛ばしました。</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot; has more numbers than glTF allows. The rest were skipped.</source>
        <translation>「%2」の %1 は glTF が許すより多くの数値を持っています。残りは読み飛ばしました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has vertices that make no whole face. They were skipped.</source>
        <translation>「%1」には面にならない頂点があります。読み飛ばしました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has an out-of-range index: %2, with %3 vertices.</source>
        <translation>「%1」に範囲外のインデックスがあります: %2 (頂点数 %3)。</translation>
    </message>
    <message>
        <source>Values of %1 in &quot;%2&quot; that are not finite were set to zero.</source>
        <translation>「%2」の %1 のうち有限でない値を 0 にしました。</translation>
    </message>
    <message>
        <source>KTX2 images cannot be decoded. A glTF export keeps it.</source>
        <translation>KTX2 画像はデコードできません。glTF のエクスポートには残ります。</translation>
    </message>
    <message>
        <source>The texture &quot;%1&quot; cannot be shown: %2</source>
        <translation>テクスチャ「%1」を表示できません: %2</translation>
    </message>
    <message>
        <source>There is no scene &quot;%1&quot;. The model has:</source>
        <translation>シーン「%1」はありません。このモデルにあるのは:</translation>
    </message>
    <message>
        <source>Diffuse maps</source>
        <translation>ディフューズマップ</translation>
    </message>
    <message>
        <source>Specular maps</source>
        <translation>スペキュラーマップ</translation>
    </message>
    <message>
        <source>Gloss maps</source>
        <translation>光沢マップ</translation>
    </message>
    <message>
        <source>Emissive maps</source>
        <translation>発光マップ</translation>
    </message>
    <message>
        <source>Normal maps</source>
        <translation>法線マップ</translation>
    </message>
    <message>
        <source>Occlusion maps</source>
        <translation>オクルージョンマップ</translation>
    </message>
    <message>
        <source>Metal and roughness maps</source>
        <translation>メタル・ラフネスマップ</translation>
    </message>
    <message>
        <source>Specular and glossiness maps</source>
        <translation>スペキュラー・グロッシネスマップ</translation>
    </message>
    <message>
        <source>Change Scene</source>
        <translation>シーンの切り替え</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>シーン %1</translation>
    </message>
    <message>
        <source>This mesh follows its joints. Move those, or a node above them.</source>
        <translation>このメッシュはジョイントに従います。ジョイントかその上のノードを動かしてください。</translation>
    </message>
    <message>
        <source>Joints that the rig still needs were kept.</source>
        <translation>リグに必要なジョイントは残しました。</translation>
    </message>
    <message>
        <source>With --simplify, give each face one colour from the texture.</source>
        <translation>--simplify と併用し、各面にテクスチャから 1 色を与えます。</translation>
    </message>
    <message>
        <source>Carry the paint of a document onto the input.</source>
        <translation>ドキュメントのペイントを入力に転写します。</translation>
    </message>
    <message>
        <source>The paint is not baked, because the mode is a flat one.</source>
        <translation>フラットなモードのため、ペイントはベイクされません。</translation>
    </message>
    <message>
        <source>The paint is not baked, because it is switched off.</source>
        <translation>ペイントがオフのため、ベイクされません。</translation>
    </message>
    <message>
        <source>--paint-from needs a .facetry document, and %1 is none.</source>
        <translation>--paint-from には .facetry ドキュメントが必要ですが、%1 は違います。</translation>
    </message>
    <message>
        <source>%1 has no paint.</source>
        <translation>%1 にはペイントがありません。</translation>
    </message>
    <message>
        <source>Bad --paint %1: %2</source>
        <translation>--paint %1 が不正です: %2</translation>
    </message>
    <message>
        <source>Give both at=X:Y:Z and radius=R, or neither.</source>
        <translation>at=X:Y:Z と radius=R は両方指定するか、両方省略してください。</translation>
    </message>
    <message>
        <source>No mesh is under a node of that name.</source>
        <translation>その名前のノードの下にメッシュはありません。</translation>
    </message>
    <message>
        <source>No corner matches it.</source>
        <translation>該当するコーナーがありません。</translation>
    </message>
    <message>
        <source>%1 is a document, not a model.</source>
        <translation>%1 はモデルではなくドキュメントです。</translation>
    </message>
    <message>
        <source>%1% of the corners are new or have moved. Their paint is approximated from the nearest surface.</source>
        <translation>コーナーの %1% は新規または移動しています。そのペイントは最も近い面から近似しました。</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>複数を選択</translation>
    </message>
    <message>
        <source>Ctrl+click</source>
        <translation>Ctrl+クリック</translation>
    </message>
    <message>
        <source>Take an edge loop</source>
        <translation>エッジループを取る</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>ダブルクリック</translation>
    </message>
    <message>
        <source>%1 is still being written.</source>
        <translation>%1 はまだ書き込み中です。</translation>
    </message>
    <message>
        <source>Reload From</source>
        <translation>再読み込み元</translation>
    </message>
    <message>
        <source>Reloaded %1</source>
        <translation>%1 を再読み込みしました</translation>
    </message>
    <message>
        <source>The model was not reloaded. %1</source>
        <translation>モデルは再読み込みされませんでした。%1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再読み込み</translation>
    </message>
    <message>
        <source>Painting only: %1</source>
        <translation>対象: %1</translation>
    </message>
    <message>
        <source>Unpainted</source>
        <translation>未ペイント</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>ソフト</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>ハード</translation>
    </message>
    <message>
        <source>Sharp edge</source>
        <translation>シャープエッジ</translation>
    </message>
    <message>
        <source>An export has more vertices where its normals are split</source>
        <translation>法線が分かれる所ではエクスポートの頂点が増えます</translation>
    </message>
    <message>
        <source>%1 (%2 exported)</source>
        <translation>%1 (エクスポート時 %2)</translation>
    </message>
    <message>
        <source>Click or drag along edges, double-click for a loop. Harden marks them sharp, Soften smooth.</source>
        <translation>エッジをクリックまたはなぞり、ダブルクリックでループ。ハードはシャープに、ソフトはスムーズにします。</translation>
    </message>
    <message>
        <source>Click to fill what is lit up. Ctrl+click selects, and a selection confines the paint.</source>
        <translation>クリックで強調部分を塗りつぶします。Ctrl+クリックで選択すると対象を限定できます。</translation>
    </message>
    <message>
        <source>Which model of a zip archive to open, by its path in there or its number from 0.</source>
        <translation>zip アーカイブ内の開くモデル。アーカイブ内のパスか、0 から始まる番号で指定します。</translation>
    </message>
    <message>
        <source>These parts of the file are not evaluated: %1</source>
        <translation>ファイルの次の部分は評価されません: %1</translation>
    </message>
    <message>
        <source>Object %1</source>
        <translation>オブジェクト %1</translation>
    </message>
    <message>
        <source>This data of the source is left out: %1</source>
        <translation>元のファイルの次のデータは省かれます: %1</translation>
    </message>
    <message>
        <source>There is paint under a normal map. If the map was baked from a high-poly model, it bends the painted normals twice: %1</source>
        <translation>法線マップの下にペイントがあります。ハイポリモデルからベイクしたマップの場合、ペイントした法線が二重に曲がります: %1</translation>
    </message>
    <message>
        <source>Big-endian FBX files cannot be read. Export it again.</source>
        <translation>ビッグエンディアンの FBX ファイルは読み込めません。エクスポートし直してください。</translation>
    </message>
    <message>
        <source>Its compressed arrays are larger than the limit for a file of its size.</source>
        <translation>圧縮された配列が、このサイズのファイルの上限を超えています。</translation>
    </message>
    <message>
        <source>It is over the 4 GB that this format can hold.</source>
        <translation>この形式の上限である 4 GB を超えています。</translation>
    </message>
    <message>
        <source>constraints</source>
        <translation>コンストレイント</translation>
    </message>
    <message>
        <source>curves</source>
        <translation>カーブ</translation>
    </message>
    <message>
        <source>geometry caches</source>
        <translation>ジオメトリキャッシュ</translation>
    </message>
    <message>
        <source>texture layers after the first</source>
        <translation>2 番目以降のテクスチャレイヤー</translation>
    </message>
    <message>
        <source>the animation of version 6</source>
        <translation>バージョン 6 のアニメーション</translation>
    </message>
    <message>
        <source>Its animation is longer than the limit for a file of its size.</source>
        <translation>アニメーションが、このサイズのファイルの上限を超えています。</translation>
    </message>
    <message>
        <source>Textures for this are not read: %1</source>
        <translation>次の用途のテクスチャは読み込まれません: %1</translation>
    </message>
    <message>
        <source>Dual-quaternion skinning is read as linear.</source>
        <translation>デュアルクォータニオンスキニングは線形として読み込まれます。</translation>
    </message>
    <message>
        <source>Its blend shapes are larger than the limit for a file of its size.</source>
        <translation>ブレンドシェイプが、このサイズのファイルの上限を超えています。</translation>
    </message>
    <message>
        <source>FBX files older than version 6 cannot be read. Export it again.</source>
        <translation>バージョン 6 より古い FBX ファイルは読み込めません。エクスポートし直してください。</translation>
    </message>
    <message>
        <source>animation layers after the first</source>
        <translation>2 番目以降のアニメーションレイヤー</translation>
    </message>
    <message>
        <source>the animation of %1</source>
        <translation>%1 のアニメーション</translation>
    </message>
    <message>
        <source>Of DDS, only BC1 to BC3 and plain pixels can be read, not %1.</source>
        <translation>読み込める DDS は BC1〜BC3 と非圧縮のみで、%1 は読み込めません。</translation>
    </message>
    <message>
        <source>It is not a whole .hdr or .exr picture.</source>
        <translation>完全な .hdr または .exr 画像ではありません。</translation>
    </message>
    <message>
        <source>The archive holds no model that can be read.</source>
        <translation>アーカイブに読み込めるモデルがありません。</translation>
    </message>
    <message>
        <source>The archive has no &quot;%1&quot;.</source>
        <translation>アーカイブに「%1」はありません。</translation>
    </message>
    <message>
        <source>Of the models in the archive, %1 was taken. The others are: %2</source>
        <translation>アーカイブ内のモデルのうち %1 を開きました。他のモデル: %2</translation>
    </message>
    <message>
        <source>Gaussian splats are shown as coloured points.</source>
        <translation>ガウシアンスプラットは色付きの点として表示されます。</translation>
    </message>
    <message>
        <source>a point is cut off.</source>
        <translation>点が途中で切れています。</translation>
    </message>
    <message>
        <source>The zip archive is damaged or cut off.</source>
        <translation>zip アーカイブが壊れているか、途中で切れています。</translation>
    </message>
    <message>
        <source>It is over the limit of %1 files.</source>
        <translation>上限の %1 ファイルを超えています。</translation>
    </message>
    <message>
        <source>It has a password. Unpack it first.</source>
        <translation>パスワードが設定されています。先に展開してください。</translation>
    </message>
    <message>
        <source>Unpacked, it is larger than the limit for a file of its size. Unpack it first.</source>
        <translation>展開後の大きさが、このサイズのファイルの上限を超えます。先に展開してください。</translation>
    </message>
    <message>
        <source>It is a %1 file, which Facetry does not read. Export it as one of these: %2</source>
        <translation>Facetry では読み込めない %1 ファイルです。次のいずれかの形式でエクスポートしてください: %2</translation>
    </message>
    <message>
        <source>Reflectance maps</source>
        <translation>反射率マップ</translation>
    </message>
    <message>
        <source>Reflection colour maps</source>
        <translation>反射色マップ</translation>
    </message>
    <message>
        <source>Clearcoat maps</source>
        <translation>クリアコートマップ</translation>
    </message>
    <message>
        <source>Clearcoat roughness maps</source>
        <translation>クリアコートの粗さマップ</translation>
    </message>
    <message>
        <source>Clearcoat normal maps</source>
        <translation>クリアコートの法線マップ</translation>
    </message>
    <message>
        <source>Transmission maps</source>
        <translation>透過マップ</translation>
    </message>
    <message>
        <source>PBR</source>
        <translation>PBR</translation>
    </message>
    <message>
        <source>Shows what a game engine will: metal, roughness and reflections.</source>
        <translation>ゲームエンジンと同じように、金属、粗さ、映り込みを表示します。</translation>
    </message>
    <message>
        <source>The archive holds several models. Which one do you want?</source>
        <translation>アーカイブに複数のモデルがあります。どれを開きますか？</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>Rest pose</source>
        <translation>レストポーズ</translation>
    </message>
    <message>
        <source>Clip %1</source>
        <translation>クリップ %1</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Daylight</source>
        <translation>昼光</translation>
    </message>
    <message>
        <source>Sunset</source>
        <translation>夕焼け</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>A look file, or one of: %1. It goes over the input&apos;s own look, and the flags go over both.</source>
        <translation>ルックファイル、または次のいずれか: %1。入力自身のルックに優先し、オプションはその両方に優先します。</translation>
    </message>
    <message>
        <source>Draw N frames of a whole turn, a whole clip or both, into a .gif, .mp4, .webm or frame-%03d.png.</source>
        <translation>1 回転、クリップ全体、またはその両方を N フレームで .gif、.mp4、.webm、frame-%03d.png に描画します。</translation>
    </message>
    <message>
        <source>Turn the model once.</source>
        <translation>モデルを 1 回転させます。</translation>
    </message>
    <message>
        <source>How many frames are shown in a second. The default is 30.</source>
        <translation>1 秒あたりのフレーム数。既定は 30 です。</translation>
    </message>
    <message>
        <source>Print the share that is done after each frame.</source>
        <translation>フレームごとに進捗を出力します。</translation>
    </message>
    <message>
        <source>--frames needs a whole number from 1 to %1.</source>
        <translation>--frames には 1 から %1 までの整数が必要です。</translation>
    </message>
    <message>
        <source>--fps needs a number from 1 to %1.</source>
        <translation>--fps には 1 から %1 までの数値が必要です。</translation>
    </message>
    <message>
        <source>Several frames need a .gif, .mp4 or .webm file, or a name such as frame-%03d.png.</source>
        <translation>複数のフレームには .gif、.mp4、.webm ファイルか、frame-%03d.png のような名前が必要です。</translation>
    </message>
    <message>
        <source>--all-modes draws one picture, not several frames.</source>
        <translation>--all-modes は 1 枚の画像だけを描画します。</translation>
    </message>
    <message>
        <source>Draws a model into an image file, or an animation.</source>
        <translation>モデルを画像ファイルまたはアニメーションに描画します。</translation>
    </message>
    <message>
        <source>Opens a model, several or a folder in a window. Without a window:

  facetry render  INPUT -o OUT.png   draws a picture
  facetry info    INPUT              prints counts and bounds
  facetry convert INPUT -o OUT.EXT   exports, with the look baked in

Each has its own --help.</source>
        <translation>モデル (複数可) またはフォルダーをウィンドウで開きます。ウィンドウなしの場合:

  facetry render  INPUT -o OUT.png   画像を描画
  facetry info    INPUT              数と範囲を表示
  facetry convert INPUT -o OUT.EXT   ルックをベイクしてエクスポート

それぞれに --help があります。</translation>
    </message>
    <message>
        <source>Toon and matcap shading need a shader, and are left out.</source>
        <translation>トゥーンと Matcap にはシェーダーが必要なため、省かれます。</translation>
    </message>
    <message>
        <source>Video needs ffmpeg, which is not installed. GIF and PNG frames work without it.</source>
        <translation>動画には ffmpeg が必要ですが、インストールされていません。GIF と PNG 連番はなくても使えます。</translation>
    </message>
    <message>
        <source>The helper process failed: %1</source>
        <translation>補助プロセスが失敗しました: %1</translation>
    </message>
    <message>
        <source>Toon</source>
        <translation>トゥーン</translation>
    </message>
    <message>
        <source>Cuts the light into a few bands, and adds a rim and an outline.</source>
        <translation>光を数段階に分け、リムライトと輪郭線を加えます。</translation>
    </message>
    <message>
        <source>Matcap</source>
        <translation>Matcap</translation>
    </message>
    <message>
        <source>Takes each colour from a picture of a ball, which shows the form alone.</source>
        <translation>球の画像から色を取り、形だけを見せます。</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>フォルダーを開く</translation>
    </message>
    <message>
        <source>There are no models in %1.</source>
        <translation>%1 にモデルがありません。</translation>
    </message>
    <message>
        <source>Replace %1 and the frames after it?</source>
        <translation>%1 とそれ以降のフレームを置き換えますか?</translation>
    </message>
    <message>
        <source>Numeric keypad</source>
        <translation>テンキー</translation>
    </message>
    <message>
        <source>Golden hour</source>
        <translation>ゴールデンアワー</translation>
    </message>
    <message>
        <source>Clay</source>
        <translation>クレイ</translation>
    </message>
    <message>
        <source>Neon night</source>
        <translation>ネオンの夜</translation>
    </message>
    <message>
        <source>Free software under the MIT licence. Built with Qt %1 (LGPL 3), Assimp, GLM, meshoptimizer, Draco, Embree, OpenEXR, giflib, libzip, squish, fast_float and stb.</source>
        <translation>MIT ライセンスのフリーソフトウェアです。Qt %1 (LGPL 3)、Assimp、GLM、meshoptimizer、Draco、Embree、OpenEXR、giflib、libzip、squish、fast_float、stb を使用しています。</translation>
    </message>
    <message>
        <source>Wax</source>
        <translation>ワックス</translation>
    </message>
    <message>
        <source>Jade</source>
        <translation>翡翠</translation>
    </message>
    <message>
        <source>Chrome</source>
        <translation>クローム</translation>
    </message>
    <message>
        <source>The size of the selection, or of everything, along X, Y and Z</source>
        <translation>選択範囲または全体の X、Y、Z 方向の大きさ</translation>
    </message>
    <message>
        <source>Click two points to measure. They snap to corners.</source>
        <translation>2 点をクリックして計測します。角にスナップします。</translation>
    </message>
    <message>
        <source>Drag the grip to move the cut. Click it for the next axis.</source>
        <translation>つまみをドラッグして断面を動かします。クリックで次の軸になります。</translation>
    </message>
    <message>
        <source>Drag to orbit, right-drag to pan, scroll to zoom. Keys 1 to 0 switch the mode.</source>
        <translation>ドラッグで回転、右ドラッグで移動、スクロールでズーム。1～0 キーでモード切替。</translation>
    </message>
    <message>
        <source>One of: %1. Then any of ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A. May be repeated.</source>
        <translation>次のいずれか: %1。続けて ,node=GLOB ,material=GLOB ,at=X:Y:Z,radius=R ,amount=A を指定できます。繰り返し可。</translation>
    </message>
    <message>
        <source>%1 holds only the shape: no baked normals, colours or textures.</source>
        <translation>%1 は形状のみを保持します。ベイクした法線、色、テクスチャは含まれません。</translation>
    </message>
    <message>
        <source>This format has no normals to shade with.</source>
        <translation>この形式にはシェーディング用の法線がありません。</translation>
    </message>
    <message>
        <source>The normals are the model&apos;s own.</source>
        <translation>法線はモデル本来のものです。</translation>
    </message>
    <message>
        <source>The normals are the model&apos;s own, with your paint.</source>
        <translation>法線はモデル本来のものにペイントを加えたものです。</translation>
    </message>
    <message>
        <source>The normals are those of the %1 mode.</source>
        <translation>法線は %1 モードのものです。</translation>
    </message>
    <message>
        <source>Materials with a mode of their own get that.</source>
        <translation>独自のモードを持つマテリアルにはそれが使われます。</translation>
    </message>
    <message>
        <source>Shows the normal as a colour: X is red, Y green and Z blue.</source>
        <translation>法線を色で表示します。X は赤、Y は緑、Z は青です。</translation>
    </message>
    <message>
        <source>%1 (%2 triangles, at X %3 Y %4 Z %5)</source>
        <translation>%1 (三角形 %2 個、位置 X %3 Y %4 Z %5)</translation>
    </message>
    <message>
        <source>These painted meshes are no longer in the model. Their paint is kept until they return: %1</source>
        <translation>次のペイント済みメッシュはモデルにありません。戻るまでペイントは保持されます: %1</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>簡略化</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known step.</source>
        <translation>「%1」は不明なステップです。</translation>
    </message>
    <message>
        <source>Take Weights</source>
        <translation>ウェイトを取得</translation>
    </message>
    <message>
        <source>T&amp;riangulate</source>
        <translation>三角形化(&amp;R)</translation>
    </message>
    <message>
        <source>Triangulate</source>
        <translation>三角形化</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>Even out neighbouring paint</source>
        <translation>隣り合うペイントをならす</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Harden</source>
        <translation>ハード</translation>
    </message>
    <message>
        <source>Paint towards facets</source>
        <translation>ファセットに向けてペイント</translation>
    </message>
    <message>
        <source>Soften</source>
        <translation>ソフト</translation>
    </message>
    <message>
        <source>Paint towards smooth shading</source>
        <translation>スムーズシェーディングに向けてペイント</translation>
    </message>
    <message>
        <source>That shading is paint now. It shows in every look, and is exported.</source>
        <translation>このシェーディングはペイントになりました。すべてのルックで表示され、エクスポートされます。</translation>
    </message>
    <message>
        <source>Isolated: Shift+H shows all</source>
        <translation>分離中: Shift+H ですべて表示</translation>
    </message>
    <message>
        <source>The model&apos;s file is missing or has changed, so this starts from the simplified mesh. Reload to start from the file.</source>
        <translation>モデルのファイルが見つからないか変更されているため、簡略化済みのメッシュから始めます。ファイルから始めるには再読み込みしてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has too many separate parts for an image of %2 pixels, so it keeps its old UVs.</source>
        <translation>「%1」は %2 ピクセルの画像に対してパーツが多すぎるため、元の UV を保持します。</translation>
    </message>
    <message>
        <source>The old UVs could not keep the picture of &quot;%1&quot;, so its maps were drawn again, at %2 pixels.</source>
        <translation>元の UV では「%1」の見た目を保てないため、マップを %2 ピクセルで描き直しました。</translation>
    </message>
    <message>
        <source>The textures of the extensions and variants of &quot;%1&quot; were not drawn again, and keep the old UVs.</source>
        <translation>「%1」の拡張とバリアントのテクスチャは描き直されず、元の UV を保持します。</translation>
    </message>
    <message>
        <source>There is no texture to rebake.</source>
        <translation>描き直すテクスチャがありません。</translation>
    </message>
    <message>
        <source>Small loose parts were removed to reach the count: %1</source>
        <translation>指定の数にするため、小さな独立パーツを削除しました: %1</translation>
    </message>
    <message>
        <source>%1 triangles are too few for this shape, so holes were closed or parts joined. Try a higher count.</source>
        <translation>この形状に三角形 %1 個は少なすぎるため、穴を閉じたりパーツを結合したりしました。数を増やしてください。</translation>
    </message>
    <message>
        <source>There are no faces to simplify, only points or lines.</source>
        <translation>簡略化できる面がなく、点または線だけです。</translation>
    </message>
    <message>
        <source>auto, never, or a size from %1 to %2</source>
        <translation>auto、never、または %1 から %2 のサイズ</translation>
    </message>
    <message>
        <source>Bad --detail %1: %2</source>
        <translation>--detail %1 が正しくありません: %2</translation>
    </message>
    <message>
        <source>With --simplify: auto keeps a mirror symmetry, x, y or z makes one, and none ignores it.</source>
        <translation>--simplify と併用: auto は鏡面対称を保ち、x、y、z は対称にし、none は無視します。</translation>
    </message>
    <message>
        <source>With --simplify: times=T as many triangles where the filters of --paint apply. May be repeated.</source>
        <translation>--simplify と併用: --paint のフィルターが当てはまる場所の三角形を times=T 倍にします。繰り返し指定できます。</translation>
    </message>
    <message>
        <source>With --simplify: draw the maps again on new UVs. auto, never, or their size in pixels.</source>
        <translation>--simplify と併用: 新しい UV にマップを描き直します。auto、never、またはピクセル数。</translation>
    </message>
    <message>
        <source>With --face-colors: at most K colours, as one small image.</source>
        <translation>--face-colors と併用: 最大 K 色を 1 枚の小さな画像にします。</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 には --%2 が必要です。</translation>
    </message>
    <message>
        <source>--palette needs a whole number from 1 to %1.</source>
        <translation>--palette には 1 から %1 の整数が必要です。</translation>
    </message>
    <message>
        <source>Drag on the model to mark it, beside it to orbit. The count stays the same.</source>
        <translation>モデル上のドラッグで印を付け、外側のドラッグで回転します。数は変わりません。</translation>
    </message>
    <message>
        <source>Drag the count. You can orbit, switch looks and play a clip meanwhile.</source>
        <translation>数をドラッグしてください。その間も回転、ルックの切り替え、クリップの再生ができます。</translation>
    </message>
    <message>
        <source>The alpha of vertex colours is left out.</source>
        <translation>頂点カラーのアルファは含まれません。</translation>
    </message>
    <message>
        <source>Alpha is written, but this format cannot say that it makes faces transparent.</source>
        <translation>アルファは書き出されますが、この形式ではそれが面を透明にすることを指定できません。</translation>
    </message>
    <message>
        <source>These names are changed, to be distinct or to fit the format: %1</source>
        <translation>区別するため、または形式に合わせるため、次の名前は変更されます: %1</translation>
    </message>
    <message>
        <source>Emission is left out.</source>
        <translation>発光は含まれません。</translation>
    </message>
    <message>
        <source>This format cannot say how some textures wrap, so they repeat.</source>
        <translation>この形式では一部のテクスチャのラップ方法を指定できないため、繰り返しになります。</translation>
    </message>
    <message>
        <source>This format cannot say that a texture is pixelated.</source>
        <translation>この形式では、テクスチャをピクセル表示にすることを指定できません。</translation>
    </message>
    <message>
        <source>The maps of a material share one UV set and transform in this format, so some lie wrongly.</source>
        <translation>この形式ではマテリアルのマップが 1 つの UV セットと変換を共有するため、一部の位置がずれます。</translation>
    </message>
    <message>
        <source>These are not shown, but a glTF export keeps them: %1</source>
        <translation>次のものは表示されませんが、glTF のエクスポートでは保持されます: %1</translation>
    </message>
    <message>
        <source>Binary OFF files cannot be read. Export it as text.</source>
        <translation>バイナリの OFF ファイルは読み込めません。テキストとしてエクスポートしてください。</translation>
    </message>
    <message>
        <source>a vertex must have 1 to 3 coordinates.</source>
        <translation>頂点の座標は 1～3 個でなければなりません。</translation>
    </message>
    <message>
        <source>PLY has no materials: their colours become vertex colours, and their names and highlights are left out.</source>
        <translation>PLY にはマテリアルがありません。色は頂点カラーになり、名前とハイライトは含まれません。</translation>
    </message>
    <message>
        <source>PLY has one texture for all faces, so it also covers those that had none.</source>
        <translation>PLY ではすべての面が 1 つのテクスチャを使うため、テクスチャのなかった面にも適用されます。</translation>
    </message>
    <message>
        <source>These columns were skipped: %1</source>
        <translation>次の列はスキップされました: %1</translation>
    </message>
    <message>
        <source>No header names the columns, so %1 to %2 were taken as the colour.</source>
        <translation>列名を示すヘッダーがないため、%1～%2 列目を色として読み込みました。</translation>
    </message>
    <message>
        <source>It announces %1 points, but holds %2. It may be cut off.</source>
        <translation>点は %1 個とありますが、%2 個しかありません。ファイルが切れている可能性があります。</translation>
    </message>
    <message>
        <source>It is not in a format that can be read: no line holds a point.</source>
        <translation>読み込める形式ではありません。点を含む行がありません。</translation>
    </message>
    <message>
        <source>These imported clips no longer fit the model, and are left out: %1</source>
        <translation>インポートした次のクリップはモデルに合わなくなったため、含まれません: %1</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>方式 %1</translation>
    </message>
    <message>
        <source>It is packed with %1, which cannot be read. Unpack it first.</source>
        <translation>%1 で圧縮されているため読み込めません。先に展開してください。</translation>
    </message>
    <message>
        <source>ffmpeg left the video unfinished. The disk may be full.</source>
        <translation>ffmpeg が動画を完成できませんでした。ディスクがいっぱいの可能性があります。</translation>
    </message>
    <message>
        <source>Older frames lie beside the new ones, from %1 to %2.</source>
        <translation>新しいフレームの隣に、%1 から %2 までの古いフレームが残っています。</translation>
    </message>
    <message>
        <source>The model has no joints of these names, so their motion is left out: %1</source>
        <translation>モデルに次の名前のジョイントがないため、その動きは含まれません: %1</translation>
    </message>
    <message>
        <source>Added clips: %1</source>
        <translation>追加したクリップ: %1</translation>
    </message>
    <message>
        <source>The joints of %1 have other names, so its clips do not move the model.</source>
        <translation>%1 のジョイントは名前が異なるため、そのクリップではモデルは動きません。</translation>
    </message>
    <message>
        <source>copy lights the back of each face as its front, by a copy that is wound the other way. aimed does so only in materials with aimed normals. The default is keep.</source>
        <translation>copy は逆向きの複製によって、各面の裏側を表側と同じように照らします。aimed は向きを付けた法線のあるマテリアルだけが対象です。既定は keep です。</translation>
    </message>
    <message>
        <source>Engines reverse aimed normals on the backs of these materials, unless the back faces are copied: %1</source>
        <translation>裏面を複製しないと、エンジンは次のマテリアルの裏側で、向きを付けた法線を反転します: %1</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>木</translation>
    </message>
    <message>
        <source>Crate</source>
        <translation>木箱</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>頭</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>一方向</translation>
    </message>
    <message>
        <source>Aim normals one way, such as up for grass</source>
        <translation>法線を一方向に向けます。草なら上向きなど</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>包絡面</translation>
    </message>
    <message>
        <source>Shade it as its blurred outline: foliage, hair, a lumpy scan</source>
        <translation>ぼかした外形のように陰影を付けます: 葉、髪、凹凸のあるスキャン</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>平坦化</translation>
    </message>
    <message>
        <source>Shade many faces as one facet</source>
        <translation>複数の面を一つの平面のように見せます</translation>
    </message>
    <message>
        <source>the name of a file</source>
        <translation>ファイル名</translation>
    </message>
    <message>
        <source>more than 0</source>
        <translation>0 より大きい値</translation>
    </message>
    <message>
        <source>other than 0:0:0</source>
        <translation>0:0:0 以外</translation>
    </message>
    <message>
        <source>three numbers from %1 to %2</source>
        <translation>%1 から %2 までの 3 つの数</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>伸縮</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>放射状</translation>
    </message>
    <message>
        <source>Aim normals away from a centre, for heads and tree crowns</source>
        <translation>法線を中心から外へ向けます。頭や樹冠に</translation>
    </message>
    <message>
        <source>From</source>
        <translation>転送元</translation>
    </message>
    <message>
        <source>%1 has no faces to take normals from.</source>
        <translation>%1 には法線を取得できる面がありません。</translation>
    </message>
    <message>
        <source>The mesh to take normals from is no longer in the scene.</source>
        <translation>法線の転送元のメッシュは、もうシーンにありません。</translation>
    </message>
    <message>
        <source>None of these meshes has a version from before Simplify.</source>
        <translation>これらのメッシュには簡略化前の状態がありません。</translation>
    </message>
    <message>
        <source>Choose a model to take the normals from.</source>
        <translation>法線の転送元のモデルを選んでください。</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>転送</translation>
    </message>
    <message>
        <source>Take the normals of another model, or of this one before Simplify</source>
        <translation>別のモデル、または簡略化前のこのモデルの法線を使います</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>加重</translation>
    </message>
    <message>
        <source>Let large faces decide: flat sides and round bevels</source>
        <translation>大きな面を優先します: 側面は平らに、ベベルは丸く</translation>
    </message>
    <message>
        <source>Apply to All</source>
        <translation>すべてに適用</translation>
    </message>
    <message>
        <source>Apply to Selection</source>
        <translation>選択範囲に適用</translation>
    </message>
    <message>
        <source>Pick up a normal from the model</source>
        <translation>モデルから法線を取得</translation>
    </message>
    <message>
        <source>Take the normals from a file</source>
        <translation>ファイルから法線を転送</translation>
    </message>
    <message>
        <source>Make it a sphere again</source>
        <translation>球に戻す</translation>
    </message>
    <message>
        <source>Fit it to what is painted</source>
        <translation>ペイントする範囲に合わせる</translation>
    </message>
    <message>
        <source>Click the model to pick up its normal there.</source>
        <translation>モデルをクリックすると、その位置の法線を取得します。</translation>
    </message>
    <message>
        <source>This is a preview. Apply keeps it, and painting ends it.</source>
        <translation>これはプレビューです。適用すると確定し、ペイントすると終了します。</translation>
    </message>
    <message>
        <source>Drag on the model to aim its normals, or press Apply for all that is selected. Shift blurs.</source>
        <translation>モデル上のドラッグで法線の向きを変えます。適用は選択範囲全体に効きます。Shift でぼかし。</translation>
    </message>
    <message>
        <source>Click or drag along edges to aim the normals at their ends. Double-click takes a loop.</source>
        <translation>エッジをクリックまたはなぞると、両端の法線の向きを変えます。ダブルクリックでループ。</translation>
    </message>
    <message>
        <source>Aimed</source>
        <translation>向き付き</translation>
    </message>
    <message>
        <source>Choose a model</source>
        <translation>モデルを選択</translation>
    </message>
    <message>
        <source>Before Simplify</source>
        <translation>簡略化の前</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>モデルを読み込み中</translation>
    </message>
    <message>
        <source>Take Normals From</source>
        <translation>法線の転送元</translation>
    </message>
    <message>
        <source>A model, a .facetry document, or shape:quad, shape:cube, shape:sphere,density=8, shape:terrain,size=36,seed=1, shape:island, shape:tree, shape:crate or shape:head.</source>
        <translation>モデル、.facetry ドキュメント、または shape:quad、shape:cube、shape:sphere,density=8、shape:terrain,size=36,seed=1、shape:island、shape:tree、shape:crate、shape:head。</translation>
    </message>
    <message>
        <source>Exports a model with its paint and look baked in, or saves a document.</source>
        <translation>ペイントとルックをベイクしてモデルをエクスポートするか、ドキュメントを保存します。</translation>
    </message>
    <message>
        <source>--%1 must be a width of more than 0, not &quot;%2&quot;.</source>
        <translation>--%1 には 0 より大きい幅を指定してください。「%2」は使えません。</translation>
    </message>
    <message>
        <source>Put the look&apos;s light, without highlights, into the colours, and make the materials unlit.</source>
        <translation>ルックのライトをハイライトなしで色に入れ、マテリアルをアンリットにします。</translation>
    </message>
    <message>
        <source>Where painted and baked colours go: vertex (the default) or texture.</source>
        <translation>ペイントした色とベイクした色の出力先: vertex (既定) または texture。</translation>
    </message>
    <message>
        <source>The side of that texture, in pixels. By default it suits the model.</source>
        <translation>そのテクスチャの一辺のピクセル数。既定ではモデルに合わせます。</translation>
    </message>
    <message>
        <source>Add an outline of that width, in the model&apos;s units, as an inverted hull.</source>
        <translation>その幅 (モデルの単位) の輪郭線を、反転シェルとして追加します。</translation>
    </message>
    <message>
        <source>In the neon mode: make the edges glow, that far to each side.</source>
        <translation>ネオンモードで、エッジを両側にその幅だけ光らせます。</translation>
    </message>
    <message>
        <source>--texture-size must be from %1 to the limit of %2.</source>
        <translation>--texture-size は %1 から上限の %2 までにしてください。</translation>
    </message>
    <message>
        <source>Embree cannot cast rays here: error %1.</source>
        <translation>Embree がレイを飛ばせません: エラー %1。</translation>
    </message>
    <message>
        <source>Baked light needs a copy of each instance, which would be over the limit of %1 triangles.</source>
        <translation>ライトのベイクにはインスタンスごとのコピーが必要ですが、三角形の上限 %1 を超えます。</translation>
    </message>
    <message>
        <source>Baked light, the outline and the wire are left out.</source>
        <translation>ベイクしたライト、輪郭線、ワイヤーは省かれます。</translation>
    </message>
    <message>
        <source>The painted colours are not baked, because the paint is switched off.</source>
        <translation>ペイントがオフのため、ペイントした色はベイクされません。</translation>
    </message>
    <message>
        <source>These materials become unlit, and lose their highlights, reflections and all maps but colour: %1</source>
        <translation>次のマテリアルはアンリットになり、ハイライト、反射、色以外のマップを失います: %1</translation>
    </message>
    <message>
        <source>The glow of these materials is left out, unless the colours go into a texture: %1</source>
        <translation>色をテクスチャに入れない限り、次のマテリアルの発光は省かれます: %1</translation>
    </message>
    <message>
        <source>The wire replaces the colours and maps of these materials: %1</source>
        <translation>次のマテリアルの色とマップはワイヤーに置き換わります: %1</translation>
    </message>
    <message>
        <source>These materials have holes or are see-through, so they get no outline: %1</source>
        <translation>次のマテリアルは穴があるか透けているため、輪郭線は付きません: %1</translation>
    </message>
    <message>
        <source>This format has one UV set, which the new texture takes, so the other maps of these materials lie wrongly: %1</source>
        <translation>この形式の UV セットは 1 つだけで、新しいテクスチャが使うため、次のマテリアルのほかのマップはずれます: %1</translation>
    </message>
    <message>
        <source>The shadow on the ground is left out.</source>
        <translation>地面の影は省かれます。</translation>
    </message>
    <message>
        <source>The halo round the wire is left out. An engine&apos;s bloom adds one.</source>
        <translation>ワイヤーの周りの光のにじみは省かれます。エンジンのブルームで付けられます。</translation>
    </message>
    <message>
        <source>The animation of materials is left out.</source>
        <translation>マテリアルのアニメーションは省かれます。</translation>
    </message>
    <message>
        <source>This format cannot say that a material is unlit. Choose an unlit shader in the engine, or it lights the baked look again.</source>
        <translation>この形式ではマテリアルをアンリットと指定できません。エンジンでアンリットのシェーダーを選ばないと、ベイクしたルックに再びライトが当たります。</translation>
    </message>
    <message>
        <source>This format cannot say that the outline is single-sided. It needs a shader that culls back faces.</source>
        <translation>この形式では輪郭線を片面と指定できません。裏面をカリングするシェーダーが必要です。</translation>
    </message>
    <message>
        <source>This format cannot say that the wire&apos;s texture must not repeat. Set it to clamp in the engine.</source>
        <translation>この形式ではワイヤーのテクスチャを繰り返さないよう指定できません。エンジンでクランプに設定してください。</translation>
    </message>
    <message>
        <source>The model is animated. Its light is baked at rest, and will not change as it moves.</source>
        <translation>モデルにはアニメーションがあります。ライトは静止状態でベイクされ、動いても変化しません。</translation>
    </message>
    <message>
        <source>Toon bands blur between vertices. A texture keeps them crisp.</source>
        <translation>トゥーンの階調は頂点の間でぼけます。テクスチャならくっきり保てます。</translation>
    </message>
    <message>
        <source>Material variants are kept as they were, and are not baked.</source>
        <translation>マテリアルバリアントは元のまま残り、ベイクされません。</translation>
    </message>
    <message>
        <source>Vertex colours cannot brighten a map, so bright light is dimmer on these materials. A texture keeps it: %1</source>
        <translation>頂点カラーではマップを明るくできないため、次のマテリアルでは明るい光が暗くなります。テクスチャなら保てます: %1</translation>
    </message>
    <message>
        <source>Replaced colours cannot go over a map, so these materials get a new texture: %1</source>
        <translation>置き換えた色はマップの上に重ねられないため、次のマテリアルには新しいテクスチャが付きます: %1</translation>
    </message>
    <message>
        <source>The model has too many separate parts for a texture of %1 pixels. The limit is %2.</source>
        <translation>%1 ピクセルのテクスチャには、モデルの独立した部分が多すぎます。上限は %2 です。</translation>
    </message>
    <message>
        <source>A wire needs faces in the neon mode. Add --mode neon.</source>
        <translation>ワイヤーにはネオンモードの面が必要です。--mode neon を追加してください。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>終了色</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>グラデーション</translation>
    </message>
    <message>
        <source>Fade from one colour to another, such as from dark feet to a light head</source>
        <translation>暗い足元から明るい頭へなど、ある色から別の色へ変化させます</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距離</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>オクルージョン</translation>
    </message>
    <message>
        <source>Darken creases, and where parts meet</source>
        <translation>くぼみや、パーツが接する所を暗くします</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>色付け</translation>
    </message>
    <message>
        <source>Paint a colour over the model&apos;s own, or in its place</source>
        <translation>モデルの色に重ねて、または置き換えて色を塗ります</translation>
    </message>
    <message>
        <source>Tint the colour</source>
        <translation>色を重ねる</translation>
    </message>
    <message>
        <source>Replace the colour</source>
        <translation>色を置き換える</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>ばらつき</translation>
    </message>
    <message>
        <source>Give each face a slightly different shade</source>
        <translation>面ごとに少しずつ違う濃淡を付けます</translation>
    </message>
    <message>
        <source>Bring the model&apos;s own shading and colours back</source>
        <translation>モデル本来のシェーディングと色に戻します</translation>
    </message>
    <message>
        <source>Normals and colours</source>
        <translation>法線と色</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>対象</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>%1 が必要です。</translation>
    </message>
    <message>
        <source>Pick up a colour from the model</source>
        <translation>モデルから色を取得</translation>
    </message>
    <message>
        <source>Fit it to the model</source>
        <translation>モデルに合わせる</translation>
    </message>
    <message>
        <source>Click the model to pick up its colour there.</source>
        <translation>モデルをクリックすると、その場所の色を取得します。</translation>
    </message>
    <message>
        <source>Drag or click on the model to colour it, or press Apply for all that is selected. Shift blurs.</source>
        <translation>モデル上をドラッグまたはクリックして色を付けるか、選択全体に適用します。Shift でぼかします。</translation>
    </message>
    <message>
        <source>--%1 needs a whole number, 1 or more.</source>
        <translation>--%1 には 1 以上の整数が必要です。</translation>
    </message>
    <message>
        <source>With several inputs or a folder: how many run at once. By default, one for each core.</source>
        <translation>複数の入力やフォルダーの場合に、同時に処理する数。既定ではコアごとに 1 つです。</translation>
    </message>
    <message>
        <source>How many megabytes those may take together. By default, half of the machine&apos;s.</source>
        <translation>それらが合計で使えるメガバイト数。既定ではマシンの半分です。</translation>
    </message>
    <message>
        <source>With several inputs or a folder, the output needs {name}, as in -o out/{name}.%1.</source>
        <translation>複数の入力やフォルダーの場合、-o out/{name}.%1 のように出力に {name} が必要です。</translation>
    </message>
    <message>
        <source>Files that failed: %1 of %2.</source>
        <translation>失敗したファイル: %2 件中 %1 件。</translation>
    </message>
    <message>
        <source>%1 and %2 would both be written to %3.</source>
        <translation>%1 と %2 がどちらも %3 に書き込まれてしまいます。</translation>
    </message>
    <message>
        <source>%1 was done to a selection, and is left out.</source>
        <translation>%1 は選択範囲に対して行われたため、省かれます。</translation>
    </message>
    <message>
        <source>The paint is left out, since it differs from place to place.</source>
        <translation>ペイントは場所ごとに異なるため、省かれます。</translation>
    </message>
    <message>
        <source>Gives each face vertices of its own, for programs that ignore normals. For the look alone, use Facet</source>
        <translation>法線を無視するプログラム向けに、面ごとに独自の頂点を持たせます。見た目だけならファセット化を使います</translation>
    </message>
    <message>
        <source>Split into &amp;Polygons</source>
        <translation>ポリゴンごとに分割(&amp;P)</translation>
    </message>
    <message>
        <source>Split into &amp;Triangles</source>
        <translation>三角形ごとに分割(&amp;T)</translation>
    </message>
    <message>
        <source>Split Faces</source>
        <translation>面を分割</translation>
    </message>
    <message>
        <source>The marks of the Detail brush are left out.</source>
        <translation>ディテールブラシのマークは省かれます。</translation>
    </message>
    <message>
        <source>Turns quads and larger faces into triangles</source>
        <translation>四角形以上の面を三角形にします</translation>
    </message>
    <message>
        <source>Turn polygons into triangles.</source>
        <translation>ポリゴンを三角形にします。</translation>
    </message>
    <message>
        <source>Export All…</source>
        <translation>すべてエクスポート…</translation>
    </message>
    <message>
        <source>Export %1…</source>
        <translation>%1 件をエクスポート…</translation>
    </message>
    <message>
        <source>Files exported: %1 of %2.</source>
        <translation>エクスポートしたファイル: %2 件中 %1 件。</translation>
    </message>
    <message>
        <source>Exporting files</source>
        <translation>ファイルをエクスポート中</translation>
    </message>
    <message>
        <source>Files: %1. Each gets what you did to the whole of the open model, and the settings of your last export.</source>
        <translation>ファイル: %1 件。開いているモデル全体に行った処理と、前回のエクスポート設定がそれぞれに適用されます。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Files that are there already: %1. Replace them?</source>
        <translation>既に存在するファイル: %1 件。置き換えますか?</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>フォルダー %1 はありません。</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>%1 を置き換えますか?</translation>
    </message>
    <message>
        <source>%1, and %2 in your view</source>
        <translation>%1 (ビューでは %2)</translation>
    </message>
    <message>
        <source>Keep your work in a new Facetry document? &quot;%1&quot; itself stays as it is.</source>
        <translation>作業を新しい Facetry ドキュメントに保存しますか? 「%1」自体は変更されません。</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>A round brush with a soft rim</source>
        <translation>縁が柔らかい円形のブラシ</translation>
    </message>
    <message>
        <source>Drag across faces. The border is crisp</source>
        <translation>面の上をドラッグします。境界はくっきりします</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>エッジ</translation>
    </message>
    <message>
        <source>Mark edges sharp or smooth. Double-click takes the loop</source>
        <translation>エッジをシャープまたはスムーズにします。ダブルクリックでループ全体</translation>
    </message>
    <message>
        <source>Piece</source>
        <translation>パーツ</translation>
    </message>
    <message>
        <source>Fill the connected piece that you click</source>
        <translation>クリックしたつながったピースを塗りつぶします</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>マテリアル</translation>
    </message>
    <message>
        <source>Fill every face with the material that you click</source>
        <translation>クリックしたマテリアルのすべての面を塗りつぶします</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Fill up to sharp edges, and to bends of more than the angle</source>
        <translation>シャープエッジと、角度を超える折れ目まで塗りつぶします</translation>
    </message>
    <message>
        <source>Mirror X</source>
        <translation>X ミラー</translation>
    </message>
    <message>
        <source>Mirror Y</source>
        <translation>Y ミラー</translation>
    </message>
    <message>
        <source>Mirror Z</source>
        <translation>Z ミラー</translation>
    </message>
    <message>
        <source>Also paint the mirror image across this axis</source>
        <translation>この軸で反転した位置にもペイントします</translation>
    </message>
    <message>
        <source>&amp;Soften All</source>
        <translation>すべてソフトに(&amp;S)</translation>
    </message>
    <message>
        <source>The opposite of Facet</source>
        <translation>ファセット化の逆です</translation>
    </message>
    <message>
        <source>&amp;Erase All</source>
        <translation>すべて消去(&amp;E)</translation>
    </message>
    <message>
        <source>Erase all paint and sharp edges</source>
        <translation>すべてのペイントとシャープエッジを消去します</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>反転(&amp;I)</translation>
    </message>
    <message>
        <source>Swap soft and hard</source>
        <translation>ソフトとハードを入れ替えます</translation>
    </message>
    <message>
        <source>Paint by S&amp;harpness</source>
        <translation>鋭さでペイント(&amp;H)</translation>
    </message>
    <message>
        <source>Hard at edges sharper than the crease angle, and soft elsewhere</source>
        <translation>折り目の角度より鋭いエッジはハード、それ以外はソフト</translation>
    </message>
    <message>
        <source>From File</source>
        <translation>ファイルから</translation>
    </message>
    <message>
        <source>Mark the edges where the model&apos;s own normals are split, so that softening keeps them</source>
        <translation>モデルの法線が分かれているエッジをマークし、ソフトにしても残るようにします</translation>
    </message>
    <message>
        <source>By Angle</source>
        <translation>角度から</translation>
    </message>
    <message>
        <source>Mark the edges that bend by more than the angle</source>
        <translation>角度を超えて折れるエッジをマークします</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Take all marks away</source>
        <translation>すべてのマークを外します</translation>
    </message>
    <message>
        <source>The File&apos;s Own Lights</source>
        <translation>ファイル内のライト</translation>
    </message>
    <message>
        <source>Colours do not show in this view. Press 7 for Blinn-Phong, or W to leave the marked areas.</source>
        <translation>このビューでは色は表示されません。7 で Blinn-Phong、W で範囲の表示を終了します。</translation>
    </message>
    <message>
        <source>Paint does not show in this mode. Press 7 for Blinn-Phong, or W to mark soft and hard areas.</source>
        <translation>このモードではペイントは表示されません。7 で Blinn-Phong、W でソフトとハードの範囲を表示します。</translation>
    </message>
    <message>
        <source>This mode is only a way of looking. Facet, or Turn into Paint, keeps it in the export.</source>
        <translation>このモードは表示だけです。ファセット化するかペイントに変換すると、エクスポートにも残ります。</translation>
    </message>
    <message>
        <source>Soft and hard areas</source>
        <translation>ソフトとハードの範囲</translation>
    </message>
    <message>
        <source>Original: A shows your paint</source>
        <translation>元の状態: A でペイントを表示</translation>
    </message>
    <message>
        <source>Drop a model here, or press P and paint on this island.</source>
        <translation>ここにモデルをドロップするか、P を押してこの島にペイントしてください。</translation>
    </message>
    <message>
        <source>Name the graphics driver, check what it draws, and time some frames.</source>
        <translation>グラフィックスドライバーを表示し、描画結果を検査して、フレーム時間を計測します。</translation>
    </message>
    <message>
        <source>The graphics card cannot hold the paint of so large a mesh.</source>
        <translation>メッシュが大きすぎて、グラフィックスカードにペイントを保持できません。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more maps than this graphics card can draw at once. &quot;%2&quot; is not shown, but an export keeps it.</source>
        <translation>「%1」には、このグラフィックスカードが一度に描画できる数を超えるマップがあります。「%2」は表示されませんが、エクスポートには残ります。</translation>
    </message>
    <message>
        <source>Which axis of the model is up: y or z. glTF, FBX and Collada are written upright.</source>
        <translation>モデルの上方向の軸: y または z。glTF、FBX、Collada は正立させて書き出されます。</translation>
    </message>
    <message>
        <source>Detail Stroke</source>
        <translation>ディテールのストローク</translation>
    </message>
    <message>
        <source>%1 is left out, since its document %2 takes its place.</source>
        <translation>%1 は、そのドキュメント %2 が代わりに使われるため省かれます。</translation>
    </message>
    <message>
        <source>%1 failed on %2: %3</source>
        <translation>%2 の%1に失敗しました: %3</translation>
    </message>
    <message>
        <source>The input depends on %1. Give the output another name.</source>
        <translation>入力は %1 に依存しています。出力には別の名前を付けてください。</translation>
    </message>
    <message>
        <source>At a count of %1, nothing is left of the model. Each instance counts, so try a higher one.</source>
        <translation>数が %1 ではモデルが何も残りません。インスタンスもそれぞれ数えられるため、数を増やしてください。</translation>
    </message>
    <message>
        <source>Another window or program has saved &quot;%1&quot; meanwhile. Replacing it loses those changes.</source>
        <translation>別のウィンドウまたはプログラムが「%1」を保存しました。置き換えると、その変更は失われます。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換える</translation>
    </message>
    <message>
        <source>Apply your work in Simplify before you leave it?</source>
        <translation>簡略化を終了する前に作業を適用しますか?</translation>
    </message>
    <message>
        <source>Your work depends on %1, so Facetry does not overwrite it. Choose another name.</source>
        <translation>作業が %1 に依存しているため、Facetry は上書きしません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>Filament %1</source>
        <translation>フィラメント %1</translation>
    </message>
    <message>
        <source>Colours that are given as formulas were skipped.</source>
        <translation>数式で指定された色はスキップされました。</translation>
    </message>
    <message>
        <source>Its blocks are larger than the limit for a file of its size.</source>
        <translation>ブロックが、このサイズのファイルの上限を超えています。</translation>
    </message>
    <message>
        <source>Values that the header does not declare were skipped at the ends of lines.</source>
        <translation>ヘッダーで宣言されていない行末の値はスキップされました。</translation>
    </message>
    <message>
        <source>column %1 may be X or the number of the point. Name the columns in a first line, such as x,y,z or id,x,y,z.</source>
        <translation>列 %1 は X とも点の番号とも読めます。最初の行に x,y,z や id,x,y,z のように列名を書いてください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be one number or two. Save the list with semicolons between its columns.</source>
        <translation>「%1」は 1 つの数とも 2 つの数とも読めます。列をセミコロンで区切ってリストを保存してください。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be %2 or %3. Save the list without thousands separators, or with more decimals.</source>
        <translation>「%1」は %2 とも %3 とも読めます。桁区切りなしで、または小数の桁を増やしてリストを保存してください。</translation>
    </message>
    <message>
        <source>These volumes only steer a slicer, and were skipped: %1</source>
        <translation>これらのボリュームはスライサーの制御専用のため、スキップされました: %1</translation>
    </message>
    <message>
        <source>The vertex colours of these meshes are all black, and were skipped: %1</source>
        <translation>これらのメッシュの頂点カラーはすべて黒のため、スキップされました: %1</translation>
    </message>
    <message>
        <source>Reading it took longer than the limit for a file of its size. If it is not damaged, set FACETRY_PATIENCE to 10 and try again.</source>
        <translation>読み込み時間が、このサイズのファイルの上限を超えました。破損していない場合は、FACETRY_PATIENCE を 10 に設定して再試行してください。</translation>
    </message>
    <message>
        <source>Reading it took more memory than the limit for a file of its size. If it is not damaged, set FACETRY_PATIENCE to 10 and try again.</source>
        <translation>読み込みに必要なメモリが、このサイズのファイルの上限を超えました。破損していない場合は、FACETRY_PATIENCE を 10 に設定して再試行してください。</translation>
    </message>
    <message>
        <source>The reader crashed on it. It may be damaged, or have nodes that are nested too deeply or in a cycle.</source>
        <translation>リーダーがクラッシュしました。破損しているか、ノードの入れ子が深すぎるか循環している可能性があります。</translation>
    </message>
</context>
</TS>
