format: 2
rules:
  steel.building:
    title: {ja: "鉄骨の架構の有無", en: "Whether there is a steel frame"}
  steel.route:
    title: {ja: "S造のルートが求める検討", en: "Checks that a steel route requires"}
    about:
      ja: "ルート1-2、1-3、2 と、断面が分かるルート3 では、横補剛・接合部・柱脚の表か、階ごとの設計方針での申告を求めます。"
      en: >-
        Routes 1-2, 1-3 and 2, and route 3 once sections are known, need the tables of bracing, connections and bases,
        or a declaration by storey.
