format: 1
passages:
  - section: 断面リスト
    label: 大梁|基礎大梁|柱
    reader: section_lists.read_section_list
