name: Default
author: Redye
dark:
  colors:
    --bg-primary: "#09090b"
    --bg-secondary: "#18181b"
    --bg-tertiary: "#27272a"
    --text-primary: "#fafafa"
    --text-secondary: "#a1a1aa"
    --text-muted: "#8f8f99"
    --accent: "#3b82f6"
light:
  colors:
    --bg-primary: "#ffffff"
    --bg-secondary: "#f6f6f7"
    --bg-tertiary: "#e9e9ec"
    --text-primary: "#18181b"
    --text-secondary: "#52525b"
    --text-muted: "#67676f"
    --accent: "#2563eb"
