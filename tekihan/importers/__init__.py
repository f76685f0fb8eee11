"""Files to facts, through four rooms in this order: readers, tables, layouts, assembly."""
