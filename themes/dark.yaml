name: Dark
author: Redye
base: default
mode: dark
