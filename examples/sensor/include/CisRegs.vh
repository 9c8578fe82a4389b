// Register addresses of the HB7122B.
`ifndef CIS_REGS_VH
`define CIS_REGS_VH

`define ADR_MODE_A    8'h00
`define ADR_MODE_B    8'h01
`define ADR_MODE_C    8'h02
`define ADR_FRSU      8'h10
`define ADR_FRSL      8'h11
`define ADR_FCSU      8'h12
`define ADR_FCSL      8'h13
`define ADR_FWHU      8'h14
`define ADR_FWHL      8'h15
`define ADR_FWWU      8'h16
`define ADR_FWWL      8'h17
`define ADR_THBU      8'h20
`define ADR_THBL      8'h21
`define ADR_TVBU      8'h22
`define ADR_TVBL      8'h23
`define ADR_TITU      8'h25
`define ADR_TITM      8'h26
`define ADR_TITL      8'h27
`define ADR_TMCD      8'h28
`define ADR_ARLV      8'h30
`define ADR_ARCG      8'h31
`define ADR_AGCG      8'h32
`define ADR_ABCG      8'h33
`define ADR_APBV      8'h34
`define ADR_OFSR      8'h50
`define ADR_OFSG      8'h51
`define ADR_OFSB      8'h52
`define ADR_LOREFNOH  8'h57
`define ADR_LOREFNOL  8'h58
`define ADR_HIREFNOH  8'h59
`define ADR_HIREFNOL  8'h5A

`endif
