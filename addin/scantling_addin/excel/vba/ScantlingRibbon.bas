Option Explicit
Option Private Module
' What the buttons of the Scantling tab do.

Private Const ACTIONS As String = "${actions}"

' The button's tag is the template and its units: "mooring si".
Public Sub NewWorkbook(ByVal control As IRibbonControl)
    Dim choice As Variant, target As Variant, problem As Variant
    On Error GoTo Failed
    choice = Split(control.Tag, " ")
    target = Application.GetSaveAsFilename(choice(0) & ".xlsx", "Excel workbook (*.xlsx), *.xlsx")
    If VarType(target) = vbBoolean Then Exit Sub
    If Dir(target) <> "" Then
        If MsgBox("Replace " & target & "?", vbYesNo + vbDefaultButton2, "Scantling") <> vbYes Then Exit Sub
    End If
    problem = CallPython(ACTIONS, "new_workbook", Array(choice(0), choice(1), target))
    If problem <> "OK" Then Err.Raise 1002, , problem
    Application.Workbooks.Open target
    Exit Sub
Failed:
    MsgBox Err.Description, vbExclamation, "Scantling"
End Sub

' Computes the cell again and listens for the cause. If it only passes an error on, every cell in error is asked.
Public Sub ExplainError(ByVal control As IRibbonControl)
    Dim sheet As Worksheet, found As Range, cell As Range
    Dim words As String
    If ActiveCell Is Nothing Then Exit Sub
    If Not IsError(ActiveCell.Value) Then
        MsgBox "The selected cell holds no error.", vbInformation, "Scantling"
        Exit Sub
    End If
    Set Failures = New Collection
    CalculateAgain ActiveCell
    words = Causes()
    If words = "" Then
        For Each sheet In ActiveWorkbook.Worksheets
            Set found = FormulaCells(sheet)
            If Not found Is Nothing Then
                For Each cell In found
                    If IsError(cell.Value) And CallsScantling(cell) Then CalculateAgain cell
                Next cell
            End If
        Next sheet
        words = Causes()
        If words <> "" Then words = "Errors in this workbook start at:" & vbLf & words
    End If
    Set Failures = Nothing
    If words = "" Then words = "No Scantling function starts this error. For #NAME?, try Re-enter formulas."
    MsgBox words, vbInformation, "Scantling"
End Sub

Private Function Causes() As String
    Dim failure As Variant
    Dim words As String
    For Each failure In Failures
        If InStr(failure, "${passed_on}") = 0 And InStr(words, failure) = 0 And Len(words) < 700 Then
            words = words & failure & vbLf
        End If
    Next failure
    Causes = words
End Function

Private Sub CalculateAgain(ByVal cell As Range)
    On Error Resume Next
    If cell.HasArray Then
        cell.CurrentArray.Calculate
    Else
        cell.Calculate
    End If
End Sub

Public Sub ReenterFormulas(ByVal control As IRibbonControl)
    Dim sheet As Worksheet, found As Range, cell As Range
    Dim mode As Long, done As Long
    Dim missed As String
    If ActiveWorkbook Is Nothing Then Exit Sub
    mode = Application.Calculation
    Application.Calculation = xlCalculationManual
    For Each sheet In ActiveWorkbook.Worksheets
        Set found = FormulaCells(sheet)
        If Not found Is Nothing Then
            For Each cell In found
                If CallsScantling(cell) Then
                    If Reenter(cell) Then
                        done = done + 1
                    ElseIf Len(missed) < 500 Then
                        missed = missed & " " & sheet.Name & "!" & cell.Address(False, False)
                    End If
                End If
            Next cell
        End If
    Next sheet
    Application.Calculation = mode
    Application.CalculateFull
    If missed <> "" Then missed = vbLf & "These need entering by hand (a protected sheet, or a long array formula):" & missed
    MsgBox done & " formulas were entered again." & missed, vbInformation, "Scantling"
End Sub

' Late bound, because Formula2 and HasSpill came with dynamic arrays.
Private Function Reenter(ByVal cell As Object) As Boolean
    On Error GoTo Failed
    If cell.HasArray And Not Spills(cell) Then
        cell.CurrentArray.FormulaArray = Unprefixed(cell.FormulaArray)
    ElseIf HasFormula2(cell) Then
        cell.Formula2 = Unprefixed(cell.Formula2)
    Else
        cell.Formula = Unprefixed(cell.Formula)
    End If
    Reenter = True
Failed:
End Function

Private Function Unprefixed(ByVal formula As String) As String
    Unprefixed = CallPython(ACTIONS, "unprefixed", Array(formula))
End Function

Private Function Spills(ByVal cell As Object) As Boolean
    On Error Resume Next
    Spills = cell.HasSpill
End Function

Private Function HasFormula2(ByVal cell As Object) As Boolean
    On Error Resume Next
    HasFormula2 = (Len(cell.Formula2) > 0)
End Function

Private Function FormulaCells(ByVal sheet As Worksheet) As Range
    On Error Resume Next
    Set FormulaCells = sheet.UsedRange.SpecialCells(xlCellTypeFormulas)
End Function

' True for the first cell only of an array formula.
Private Function CallsScantling(ByVal cell As Range) As Boolean
    Dim prefix As Variant
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Function
    End If
    For Each prefix In Array(${prefixes})
        If UCase$$(cell.Formula) Like "*" & prefix & "_*(*" Then CallsScantling = True
    Next prefix
End Function
