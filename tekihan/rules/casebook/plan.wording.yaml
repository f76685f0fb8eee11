format: 2
words:
  name: {ja: 通り, en: grid line}
  at: {ja: 位置, en: position}
  bays: {ja: スパン数, en: bays from the first line}
  x: {ja: X座標, en: x}
  y: {ja: Y座標, en: y}
rules:
  column.plan:
    title: {ja: 柱の平面位置, en: The columns in plan}
    about:
      ja: 座標のない柱の位置は、通り心のスパンから求めます。セットバックと建物の主軸の判定に使います。
      en: A column with no coordinates takes them from the grid spans. They show set-backs and the building's axes.
