/* Both boards have code at 0 and RAM at 0x20000000. The sizes come from the command line. */
MEMORY {
  FLASH (rx) : ORIGIN = 0, LENGTH = link_flash_size
  RAM (rw) : ORIGIN = 0x20000000, LENGTH = link_ram_size
}

SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) . = ALIGN(4); } > FLASH
  .ARM.exidx : { *(.ARM.exidx*) } > FLASH
  .data : { link_data_start = .; *(.data*) . = ALIGN(4); link_data_end = .; } > RAM AT > FLASH
  .bss : { *(.bss*) . = ALIGN(4); link_bss_end = .; } > RAM
  link_data_image = LOADADDR(.data);
  link_stack_top = ORIGIN(RAM) + LENGTH(RAM);
  ASSERT(link_stack_top - link_bss_end >= 3072, "too little room for the stack")
}
